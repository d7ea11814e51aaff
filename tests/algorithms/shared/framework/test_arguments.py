"""An algorithm reads exactly the parameters that it declares."""

import pytest

from isopleth.algorithms.shared.framework.argument_reader import take_arguments
from isopleth.algorithms.shared.framework.run import Run
from support.jobs import EVERY_NAME, any_job
from support.qgis_app import Log, find_algorithm, new_context


def test_a_wrong_name_or_kind_fails():
    algorithm, context = find_algorithm("pycnophylactic"), new_context()
    run = Run(algorithm, take_arguments(algorithm, {}, context), context, Log())
    assert run["NULL_AS_ZERO"].flag() is False
    with pytest.raises(KeyError, match="TYPO"):
        run["TYPO"]
    with pytest.raises(TypeError, match="UNITS"):
        run["UNITS"].flag()


@pytest.mark.parametrize("name", EVERY_NAME)
def test_every_declared_parameter_is_read(name, tmp_path, monkeypatch):
    read, look_up = set(), Run.__getitem__
    monkeypatch.setattr(Run, "__getitem__", lambda run, key: read.add(key) or look_up(run, key))
    any_job(name, tmp_path)
    algorithm = find_algorithm(name)
    assert read == {parameter.name() for parameter in algorithm.parameterDefinitions()}

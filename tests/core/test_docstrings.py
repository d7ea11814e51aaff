"""Every public function and class shows an example, and every example runs."""

import doctest
import inspect
from enum import Enum

import pytest

import isopleth.core

PUBLIC = {name: getattr(isopleth.core, name) for name in isopleth.core.__all__}
# Results and errors are shown by the functions that give them, and enums by those that take them.
RESULTS = "Access", "Cartogram", "Diagnostics", "Kriged", "Risk", "Shapes"
SHOWN = [
    name
    for name, thing in PUBLIC.items()
    if name not in RESULTS and not (inspect.isclass(thing) and issubclass(thing, (Enum, Exception)))
]


@pytest.mark.parametrize("name", SHOWN)
def test_the_examples_run_with_nothing_imported(name):
    runner = doctest.DocTestRunner(verbose=False)
    for docstring in doctest.DocTestFinder().find(PUBLIC[name], globs={}):
        runner.run(docstring)
    assert runner.tries > 0, "no example"
    assert runner.failures == 0

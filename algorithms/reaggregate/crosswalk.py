"""The table of source, target and share, from which a join gives the moved counts."""

from __future__ import annotations

from qgis.core import QgsField, QgsFields

from ...core.support import Floats, Progress
from ..shared.files.field_names import make_fields
from ..shared.files.vector_output import VectorOutput
from ..shared.framework.arguments import Argument
from ..shared.framework.features import Layer, field_index
from ..shared.framework.run import Run
from ..shared.support.numerals import is_null
from ..shared.support.text import quoted, tr


class Crosswalk:
    """Make it first, so that a bad path fails before the work."""

    def __init__(
        self, run: Run, output: Argument, source_id: Argument, target_id: Argument
    ) -> None:
        self._run = run
        self._name = output.name
        self._output = VectorOutput(run, output)
        self.wanted = self._output.wanted
        self.source_fields = [source_id.text()] if source_id.is_set else []
        self.target_fields = [target_id.text()] if target_id.is_set else []

    def write(
        self, table: dict[str, Floats] | None, sources: Layer, targets: Layer, progress: Progress
    ) -> dict[str, str]:
        """Write the core's crosswalk with the layers' ids, and return it as a result."""
        if table is None:
            return {}
        fields = QgsFields()
        source_ids = self._ids(sources, self.source_fields, "source", fields)
        target_ids = self._ids(targets, self.target_fields, "target", fields)
        rows = [
            [source_ids[source], target_ids[target], share]
            for source, target, share in zip(*(column.tolist() for column in table.values()))
        ]
        self._output.write_rows(make_fields([("share", float)], fields), rows, progress)
        return {self._name: self._output.present(tr("Crosswalk"))}

    def _ids(self, layer: Layer, chosen: list[str], name: str, fields: QgsFields) -> list[object]:
        """Each row's id. A field for them is added, of the ids' own type."""
        if not chosen:
            fields.append(make_fields([(name, int)]).at(0))
            return [feature.id() for feature in layer.features]
        own = layer.fields.at(field_index(layer.fields, chosen[0], layer.title))
        fields.append(QgsField(name, own.type(), own.typeName(), own.length(), own.precision()))
        ids = layer.column(chosen[0])
        if len({str(each) for each in ids if not is_null(each)}) < len(ids):
            message = tr(
                "Field {field} of {layer} has repeated or missing values, so a join on the "
                "crosswalk will not tell those zones apart."
            )
            self._run.notices.warn(
                "repeated-ids", message.format(field=quoted(chosen[0]), layer=layer.title)
            )
        return ids

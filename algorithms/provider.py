"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .areatopointkriging import AreaToPointKriging
from .cartogramdensity import CartogramDensity
from .comparemethods import CompareMethods
from .dasymetric import BestEstimate
from .discontinuities import ZoneDiscontinuities
from .dotmap import DotMap
from .isopleths import Isopleths
from .multiscale import Multiscale
from .poissonkriging import PoissonKriging
from .potential import Potential
from .pycnophylactic import Pycnophylactic
from .reaggregate import Reaggregate
from .regionalise import Regionalise
from .regularisedsurface import RegularisedSurface
from .shapeneighbourhoods import ShapeNeighbourhoods
from .shared.copies import tracked
from .shared.package import ICON, ROOT, VERSION
from .shared.text import tr
from .thiessendensity import ThiessenDensity

ALGORITHMS = (
    BestEstimate,
    Pycnophylactic,
    CartogramDensity,
    AreaToPointKriging,
    PoissonKriging,
    ThiessenDensity,
    Reaggregate,
    CompareMethods,
    DotMap,
    Isopleths,
    Regionalise,
    RegularisedSurface,
    ShapeNeighbourhoods,
    Potential,
    Multiscale,
    ZoneDiscontinuities,
)


class _ExampleModel(QgsProcessingModelAlgorithm):
    def createInstance(self) -> _ExampleModel:
        copy = _ExampleModel()
        copy.loadVariant(self.toVariant())
        copy.setSourceFilePath(self.sourceFilePath())
        return tracked(copy)


class IsoplethProvider(QgsProcessingProvider):
    """Lists Isopleth's algorithms in the toolbox."""

    ID = "isopleth"

    def id(self) -> str:
        return self.ID

    def name(self) -> str:
        return "Isopleth"

    def versionInfo(self) -> str:
        return VERSION

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        if QgsApplication.processingRegistry().providerById(self.ID) is not None:
            self._add_models()

    def _add_models(self) -> None:
        """Add the example models. They find their steps only once the provider is registered."""
        for path in sorted((ROOT / "resources" / "models").glob("*.model3")):
            model = _ExampleModel()
            if model.fromFile(str(path)):
                model.setGroup(tr("Example models"))
                self.addAlgorithm(model)

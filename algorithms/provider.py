"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .access import SupplyPerPerson
from .areatopointkriging import AreaToPointKriging
from .cartogramdensity import CartogramDensity
from .change import ChangeBetweenDates
from .comparemethods import CompareMethods
from .dasymetric import DasymetricSurface
from .discontinuities import ZoneDiscontinuities
from .dotmap import DotMap
from .examples import example_models
from .isopleths import Isopleths
from .jointable import JoinTable
from .multiscale import Multiscale
from .poissonkriging import PoissonKriging
from .potential import Potential
from .pycnophylactic import Pycnophylactic
from .reaggregate import Reaggregate
from .regionalise import Regionalise
from .regularisedsurface import RegularisedSurface
from .shapeneighbourhoods import ShapeNeighbourhoods
from .shared.support.package import ICON, VERSION
from .standardise import Standardise
from .thiessendensity import ThiessenDensity

ALGORITHMS = (
    DasymetricSurface,
    Pycnophylactic,
    CartogramDensity,
    AreaToPointKriging,
    PoissonKriging,
    ThiessenDensity,
    JoinTable,
    ChangeBetweenDates,
    Reaggregate,
    CompareMethods,
    DotMap,
    Isopleths,
    Standardise,
    Regionalise,
    RegularisedSurface,
    ShapeNeighbourhoods,
    Potential,
    Multiscale,
    SupplyPerPerson,
    ZoneDiscontinuities,
)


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
            for model in example_models():
                self.addAlgorithm(model)

<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr">
 <!-- Machine-translated. Corrections are welcome. -->
 <context>
  <name>Isopleth</name>
  <message>
   <source>Supply per person</source>
   <translation>Offre par habitant</translation>
  </message>
  <message>
   <source>accessibility,2SFCA,E2SFCA,floating catchment,travel time,network,doctors,schools,jobs,nearest,closest facility,coverage,Gini,equity</source>
   <translation>accessibilité,2SFCA,E2SFCA,APL,aire de recrutement flottante,temps de trajet,réseau,médecins,écoles,emplois,plus proche,équipement le plus proche,couverture,Gini,équité</translation>
  </message>
  <message>
   <source>Finds who is far from the nearest site, and shares doctors, school places or jobs among all who can reach them.</source>
   <translation>Trouve qui est loin du site le plus proche, et partage les médecins, les places d'école ou les emplois entre tous ceux qui peuvent les atteindre.</translation>
  </message>
  <message>
   <source>A clinic is of less use if many others can reach it too. Each site's supply is shared among the people around it, and each zone adds up its shares. The map is red where people are short, and hatched where they have no site within the span.</source>
   <translation>Un cabinet médical est moins utile si beaucoup d'autres peuvent aussi l'atteindre. L'offre de chaque site est partagée entre les habitants alentour, et chaque zone additionne ses parts. La carte est rouge là où l'offre manque, et hachurée là où les habitants n'ont aucun site dans la portée.</translation>
  </message>
  <message>
   <source>People go in a straight line, along your roads, or by a table of travel times.</source>
   <translation>Les trajets se font en ligne droite, par vos routes, ou selon une table de temps.</translation>
  </message>
  <message>
   <source>The people with no site within it are counted. A site this far away counts half; for a disc, it is the radius. Write 2 km; or with roads or a table, 15 min. If not set, 15 min, or a distance within which most people have a site.</source>
   <translation>Les personnes sans site dans cette portée sont comptées. Un site à cette distance compte pour moitié ; pour un disque, c'est le rayon. Écrivez 2 km ; ou, avec des routes ou une table, 15 min. À défaut, 15 min, ou une distance à laquelle la plupart des habitants ont un site.</translation>
  </message>
  <message>
   <source>Where people live: polygons, or points such as addresses, in any CRS.</source>
   <translation>Où vivent les habitants : des polygones, ou des points tels que des adresses, dans n'importe quel SCR.</translation>
  </message>
  <message>
   <source>A journey that is longer than this has no weight in the supply per person. Write it like the span, such as 30 min or 5 km. The nearest site is found however far it is.</source>
   <translation>Un trajet plus long n'a aucun poids dans l'offre par habitant. Écrivez cette valeur comme la portée, par exemple 30 min ou 5 km. Le site le plus proche est trouvé quelle que soit sa distance.</translation>
  </message>
  <message>
   <source>Further counts, such as children, for which the coverage is given too.</source>
   <translation>D'autres effectifs, tels que les enfants, pour lesquels la couverture est aussi donnée.</translation>
  </message>
  <message>
   <source>Points, or polygons such as the zones themselves.</source>
   <translation>Des points, ou des polygones comme les zones elles-mêmes.</translation>
  </message>
  <message>
   <source>Such as doctors, places or jobs. If not set, each site counts 1. A feature with 0 is no site.</source>
   <translation>Par exemple des médecins, des places ou des emplois. À défaut, chaque site compte pour 1. Une entité à 0 n'est pas un site.</translation>
  </message>
  <message>
   <source>For nearest_id, and as a table of times has it. If not set, a table is matched by the same field as for the zones, and otherwise a name, an id or the feature id serves.</source>
   <translation>Pour nearest_id, et tel qu'il figure dans une table de temps. À défaut, une table est appariée par le même champ que pour les zones ; sinon, un nom, un identifiant ou l'identifiant de l'entité est utilisé.</translation>
  </message>
  <message>
   <source>Zones</source>
   <translation>Zones</translation>
  </message>
  <message>
   <source>Demand</source>
   <translation>Demande</translation>
  </message>
  <message>
   <source>The people who need the supply.</source>
   <translation>Les personnes qui ont besoin de l'offre.</translation>
  </message>
  <message>
   <source>Sites</source>
   <translation>Sites</translation>
  </message>
  <message>
   <source>Supply</source>
   <translation>Offre</translation>
  </message>
  <message>
   <source>Span</source>
   <translation>Portée</translation>
  </message>
  <message>
   <source>Cutoff</source>
   <translation>Trajet maximal</translation>
  </message>
  <message>
   <source>Groups</source>
   <translation>Groupes</translation>
  </message>
  <message>
   <source>Id of the sites</source>
   <translation>Identifiant des sites</translation>
  </message>
  <message>
   <source>The zones, with their nearest site and their share of the supply per person.</source>
   <translation>Les zones, avec leur site le plus proche et leur part de l'offre par habitant.</translation>
  </message>
  <message>
   <source>Demand on each site</source>
   <translation>Demande sur chaque site</translation>
  </message>
  <message>
   <source>The sites, with the people who reach each, and its supply for each of them.</source>
   <translation>Les sites, avec les personnes qui atteignent chacun et son offre par personne.</translation>
  </message>
  <message>
   <source>Coverage</source>
   <translation>Couverture</translation>
  </message>
  <message>
   <source>The people, and their share, with a site within the span and other thresholds.</source>
   <translation>Le nombre et la part des personnes ayant un site dans la portée et en deçà d'autres seuils.</translation>
  </message>
  <message>
   <source>Who is beyond the span, with the maps, the coverage and the method.</source>
   <translation>Qui est au-delà de la portée, avec les cartes, la couverture et la méthode.</translation>
  </message>
  <message>
   <source>People who get no share of any site, even beyond the span</source>
   <translation>Personnes n'ayant de part d'aucun site, même au-delà de la portée</translation>
  </message>
  <message>
   <source>Supply that nobody reaches</source>
   <translation>Offre que personne n'atteint</translation>
  </message>
  <message>
   <source>Gini index of supply per person</source>
   <translation>Indice de Gini de l'offre par habitant</translation>
  </message>
  <message>
   <source>{parameter} takes one span, above zero.</source>
   <translation>{parameter} prend une seule portée, supérieure à zéro.</translation>
  </message>
  <message>
   <source>{parameter} must be polygons or points, not lines.</source>
   <translation>{parameter} doit contenir des polygones ou des points, et non des lignes.</translation>
  </message>
  <message>
   <source>per person</source>
   <translation>par personne</translation>
  </message>
  <message>
   <source>Over the whole map, the supply of {supply} is {ratio}.</source>
   <translation>Sur l'ensemble de la carte, l'offre de {supply} représente {ratio}.</translation>
  </message>
  <message>
   <source>The Gini index of supply per person is {index}.</source>
   <translation>L'indice de Gini de l'offre par habitant est de {index}.</translation>
  </message>
  <message>
   <source>nearest_id holds the site's {field}.</source>
   <translation>nearest_id contient le champ {field} du site.</translation>
  </message>
  <message>
   <source>nearest_id holds the site's feature id.</source>
   <translation>nearest_id contient l'identifiant d'entité du site.</translation>
  </message>
  <message>
   <source>{supply} per person; {count} people beyond {span}</source>
   <translation>{supply} par habitant ; {count} personnes au-delà de {span}</translation>
  </message>
  <message>
   <source>Demand on {supply}</source>
   <translation>Demande sur {supply}</translation>
  </message>
  <message>
   <source>Coverage of {supply}, by metres to the nearest site</source>
   <translation>Couverture par {supply}, selon les mètres jusqu'au site le plus proche</translation>
  </message>
  <message>
   <source>Coverage of {supply}, by minutes to the nearest site</source>
   <translation>Couverture par {supply}, selon les minutes jusqu'au site le plus proche</translation>
  </message>
  <message>
   <source>Access to {supply} within {span}</source>
   <translation>Accès à {supply} dans un rayon de {span}</translation>
  </message>
  <message>
   <source>Access to {supply} within {span} on foot</source>
   <translation>Accès à {supply} en {span} à pied</translation>
  </message>
  <message>
   <source>Access to {supply} within {span} by bicycle</source>
   <translation>Accès à {supply} en {span} à vélo</translation>
  </message>
  <message>
   <source>Access to {supply} within {span} by car</source>
   <translation>Accès à {supply} en {span} en voiture</translation>
  </message>
  <message>
   <source>If all journeys were 10% shorter, {fewer} people would be beyond {span}; if 10% longer, {more}.</source>
   <translation>Si tous les trajets étaient plus courts de 10 %, {fewer} personnes seraient au-delà de {span} ; s'ils étaient plus longs de 10 %, {more}.</translation>
  </message>
  <message>
   <source>Nearest site (nearest); {count} people beyond {span}</source>
   <translation>Site le plus proche (nearest) ; {count} personnes au-delà de {span}</translation>
  </message>
  <message>
   <source>{supply} per person (per_person)</source>
   <translation>{supply} par habitant (per_person)</translation>
  </message>
  <message>
   <source>People with a site</source>
   <translation>Personnes ayant un site</translation>
  </message>
  <message>
   <source>Share, %</source>
   <translation>Part, %</translation>
  </message>
  <message>
   <source>People with none</source>
   <translation>Personnes sans site</translation>
  </message>
  <message>
   <source>Coverage by threshold</source>
   <translation>Couverture par seuil</translation>
  </message>
  <message>
   <source>Within</source>
   <translation>Dans un rayon de</translation>
  </message>
  <message>
   <source>Coverage by group, within {span}</source>
   <translation>Couverture par groupe, dans un rayon de {span}</translation>
  </message>
  <message>
   <source>Group</source>
   <translation>Groupe</translation>
  </message>
  <message>
   <source>Nearest site, min</source>
   <translation>Site le plus proche, min</translation>
  </message>
  <message>
   <source>Nearest site, m</source>
   <translation>Site le plus proche, m</translation>
  </message>
  <message>
   <source>no route</source>
   <translation>aucun itinéraire</translation>
  </message>
  <message>
   <source>Site</source>
   <translation>Site</translation>
  </message>
  <message>
   <source>Zones, with the most people beyond {span} first</source>
   <translation>Zones, en commençant par celles qui ont le plus de personnes au-delà de {span}</translation>
  </message>
  <message>
   <source>The demand was the field {field} of {zones}, and the sites were {sites}.</source>
   <translation>La demande était le champ {field} de {zones}, et les sites étaient {sites}.</translation>
  </message>
  <message>
   <source>Their supply was the field {field}, and those with none were ignored.</source>
   <translation>Leur offre était le champ {field}, et ceux qui n'en avaient pas ont été ignorés.</translation>
  </message>
  <message>
   <source>Travel times were taken from the table {table}.</source>
   <translation>Les temps de trajet ont été tirés de la table {table}.</translation>
  </message>
  <message>
   <source>Journeys were shortest paths along the lines of {roads}.</source>
   <translation>Les trajets étaient les plus courts chemins le long des lignes de {roads}.</translation>
  </message>
  <message>
   <source>Journeys were shortest paths on foot along {roads}.</source>
   <translation>Les trajets étaient les plus courts chemins à pied le long de {roads}.</translation>
  </message>
  <message>
   <source>Journeys were shortest paths by bicycle along {roads}.</source>
   <translation>Les trajets étaient les plus courts chemins à vélo le long de {roads}.</translation>
  </message>
  <message>
   <source>Journeys were shortest paths by car along {roads}.</source>
   <translation>Les trajets étaient les plus courts chemins en voiture le long de {roads}.</translation>
  </message>
  <message>
   <source>The walk to the nearest road was added at both ends.</source>
   <translation>La marche jusqu'à la route la plus proche a été ajoutée aux deux extrémités.</translation>
  </message>
  <message>
   <source>Journeys were straight lines.</source>
   <translation>Les trajets étaient à vol d'oiseau.</translation>
  </message>
  <message>
   <source>The nearest site was measured from each zone's centroid.</source>
   <translation>Le trajet vers le site le plus proche a été mesuré depuis le centroïde de chaque zone.</translation>
  </message>
  <message>
   <source>Coverage is the share of people whose nearest site is within a threshold.</source>
   <translation>La couverture est la part des personnes dont le site le plus proche est en deçà d'un seuil.</translation>
  </message>
  <message>
   <source>Details of the journeys</source>
   <translation>Détails des trajets</translation>
  </message>
  <message>
   <source>Cars went at each road's speed limit or usual speed, with no traffic.</source>
   <translation>Les voitures roulaient à la vitesse limite ou habituelle de chaque route, sans trafic.</translation>
  </message>
  <message>
   <source>The speed was up to {speed} km/h.</source>
   <translation>La vitesse était d'au plus {speed} km/h.</translation>
  </message>
  <message>
   <source>A Gaussian distance decay halved a site's weight at {span}.</source>
   <translation>Une décroissance gaussienne avec la distance réduisait de moitié le poids d'un site à {span}.</translation>
  </message>
  <message>
   <source>An exponential distance decay, with the exponent {beta}, halved a site's weight at {span}.</source>
   <translation>Une décroissance exponentielle avec la distance, d'exposant {beta}, réduisait de moitié le poids d'un site à {span}.</translation>
  </message>
  <message>
   <source>A Pareto distance decay, with the exponent {beta}, halved a site's weight at {span}.</source>
   <translation>Une décroissance de Pareto avec la distance, d'exposant {beta}, réduisait de moitié le poids d'un site à {span}.</translation>
  </message>
  <message>
   <source>All journeys of up to {span} had equal weight, and longer ones none.</source>
   <translation>Tous les trajets jusqu'à {span} avaient le même poids, et les plus longs aucun.</translation>
  </message>
  <message>
   <source>Supply per person was computed by the two-step floating catchment area method (2SFCA).</source>
   <translation>L'offre par habitant a été calculée par la méthode des aires de recrutement flottantes en deux étapes (2SFCA).</translation>
  </message>
  <message>
   <source>For this, each zone's people were spread evenly over it.</source>
   <translation>Pour cela, les habitants de chaque zone y ont été répartis uniformément.</translation>
  </message>
  <message>
   <source>Journeys beyond a cutoff of {cutoff} had no weight.</source>
   <translation>Les trajets dépassant le maximum de {cutoff} n'avaient aucun poids.</translation>
  </message>
  <message>
   <source>The Gini index is that of supply per person, weighted by the demand.</source>
   <translation>L'indice de Gini est celui de l'offre par habitant, pondéré par la demande.</translation>
  </message>
  <message>
   <source>Field {field} is blank or repeated at some sites, so nearest_id does not always lead to one site.</source>
   <translation>Le champ {field} est vide ou répété pour certains sites ; nearest_id ne désigne donc pas toujours un seul site.</translation>
  </message>
  <message>
   <source>{span} (usual)</source>
   <translation>{span} (habituel)</translation>
  </message>
  <message>
   <source>no share of any site</source>
   <translation>aucune part d'aucun site</translation>
  </message>
  <message>
   <source>no data</source>
   <translation>pas de données</translation>
  </message>
  <message>
   <source>no site within {span}: {count} people</source>
   <translation>aucun site dans un rayon de {span} : {count} personnes</translation>
  </message>
  <message>
   <source>up to {upper}</source>
   <translation>jusqu'à {upper}</translation>
  </message>
  <message>
   <source>{lower} to {upper}</source>
   <translation>{lower} à {upper}</translation>
  </message>
  <message>
   <source>over {lower}</source>
   <translation>plus de {lower}</translation>
  </message>
  <message>
   <source>Area-to-point kriging</source>
   <translation>Krigeage zone-à-point</translation>
  </message>
  <message>
   <source>Yoo,Kyriakidis,Tobler,area to point kriging,ATP,ATPK,geostatistics,geostatistical,areal interpolation,change of support,disaggregation,downscaling,downscale,variogram,de Wijs,uncertainty,conditional simulation,zone means</source>
   <translation>Yoo,Kyriakidis,Tobler,area-to-point kriging,ATP,ATPK,géostatistique,interpolation zonale,changement de support,désagrégation,descente d'échelle,variogramme,de Wijs,incertitude,simulation conditionnelle,moyennes zonales</translation>
  </message>
  <message>
   <source>Makes a surface that keeps every count, with a measure of its uncertainty.</source>
   <translation>Crée une surface qui conserve chaque effectif, avec une mesure de son incertitude.</translation>
  </message>
  <message>
   <source>Choose a layer and a count; the variogram is fitted from the zones (Yoo, Kyriakidis and Tobler, 2010). Simulations are other surfaces that would fit the same counts equally well.</source>
   <translation>Choisissez une couche et un effectif ; le variogramme est ajusté à partir des zones (Yoo, Kyriakidis et Tobler, 2010). Les simulations sont d'autres surfaces qui respecteraient tout aussi bien les mêmes effectifs.</translation>
  </message>
  <message>
   <source>The logarithmic scale suits populations: the surface is positive, and its uncertainty grows with the density. On the linear scale, the uncertainty is as large in a desert as in a city.</source>
   <translation>L'échelle logarithmique convient aux populations : la surface est positive et son incertitude croît avec la densité. À l'échelle linéaire, l'incertitude est aussi grande dans un désert que dans une ville.</translation>
  </message>
  <message>
   <source>The zones may hold averages, such as incomes, in place of counts. Among the advanced parameters are points whose values are known exactly, weights, a coast and a maximum.</source>
   <translation>Les zones peuvent contenir des moyennes, comme des revenus, au lieu d'effectifs. Les paramètres avancés proposent des points dont la valeur est connue exactement, des poids, une côte et un maximum.</translation>
  </message>
  <message>
   <source>At the outer edge</source>
   <translation>Au bord extérieur</translation>
  </message>
  <message>
   <source>Zero density suits a study area surrounded by water or empty land.</source>
   <translation>La densité nulle convient à une zone d'étude entourée d'eau ou de terres inhabitées.</translation>
  </message>
  <message>
   <source>No condition</source>
   <translation>Aucune condition</translation>
  </message>
  <message>
   <source>Zero density</source>
   <translation>Densité nulle</translation>
  </message>
  <message>
   <source>Number of simulations</source>
   <translation>Nombre de simulations</translation>
  </message>
  <message>
   <source>Each is a band of the simulations raster, and keeps every zone's count.</source>
   <translation>Chacune est une bande du raster des simulations et conserve l'effectif de chaque zone.</translation>
  </message>
  <message>
   <source>How far each cell's value may be from the truth, in the output's units. For the uncertainty of a sum of cells, use simulations.</source>
   <translation>L'écart possible entre la valeur de chaque cellule et la réalité, dans les unités de la sortie. Pour l'incertitude d'une somme de cellules, utilisez des simulations.</translation>
  </message>
  <message>
   <source>Simulations</source>
   <translation>Simulations</translation>
  </message>
  <message>
   <source>A band for each simulation. Made only if their number is above 0.</source>
   <translation>Une bande par simulation. Créé seulement si leur nombre est supérieur à 0.</translation>
  </message>
  <message>
   <source>A page with the variograms, the parameters and leave-one-out errors.</source>
   <translation>Une page avec les variogrammes, les paramètres et les erreurs de validation croisée (une zone retirée à la fois).</translation>
  </message>
  <message>
   <source>Kriging of {field}</source>
   <translation>Krigeage de {field}</translation>
  </message>
  <message>
   <source>Places where the value is known exactly, in any CRS. Each fixes its cell in the surface and in every simulation, and the standard deviation there is 0.</source>
   <translation>Lieux où la valeur est connue exactement, dans n'importe quel SCR. Chacun fixe sa cellule dans la surface et dans chaque simulation, et l'écart type y est nul.</translation>
  </message>
  <message>
   <source>A density in the output's units, and not a count of people at the point. With averages, a value in their units.</source>
   <translation>Une densité dans les unités de la sortie, et non un effectif de personnes au point. Pour des moyennes, une valeur dans leurs unités.</translation>
  </message>
  <message>
   <source>Known points</source>
   <translation>Points connus</translation>
  </message>
  <message>
   <source>Value at the points</source>
   <translation>Valeur aux points</translation>
  </message>
  <message>
   <source>Logarithmic suits densities that differ many times over, as populations do. The sill and the nugget are then of the natural logarithm. Linear is the paper's method.</source>
   <translation>L'échelle logarithmique convient aux densités très contrastées, comme celles des populations. Le palier et la pépite portent alors sur le logarithme népérien. L'échelle linéaire est celle de l'article.</translation>
  </message>
  <message>
   <source>Linear</source>
   <translation>Linéaire</translation>
  </message>
  <message>
   <source>Logarithmic</source>
   <translation>Logarithmique</translation>
  </message>
  <message>
   <source>Scale</source>
   <translation>Échelle</translation>
  </message>
  <message>
   <source>A negative value has no logarithm, so {parameter} makes the scale linear.</source>
   <translation>Une valeur négative n'a pas de logarithme : {parameter} rend donc l'échelle linéaire.</translation>
  </message>
  <message>
   <source>Some values are negative and have no logarithm, so the scale is linear.</source>
   <translation>Certaines valeurs sont négatives et n'ont pas de logarithme : l'échelle est donc linéaire.</translation>
  </message>
  <message>
   <source>Every figure here is of the natural logarithm of the level.</source>
   <translation>Tous les chiffres portent ici sur le logarithme népérien du niveau.</translation>
  </message>
  <message>
   <source>Every figure here is of the natural logarithm of the density.</source>
   <translation>Tous les chiffres portent ici sur le logarithme népérien de la densité.</translation>
  </message>
  <message>
   <source>The density is taken per unit of weight.</source>
   <translation>La densité est exprimée par unité de poids.</translation>
  </message>
  <message>
   <source>Standard deviation of {field}</source>
   <translation>Écart type de {field}</translation>
  </message>
  <message>
   <source>Simulation {number}</source>
   <translation>Simulation {number}</translation>
  </message>
  <message>
   <source>Simulations of {field}</source>
   <translation>Simulations de {field}</translation>
  </message>
  <message>
   <source>Cartogram and its density</source>
   <translation>Cartogramme et sa densité</translation>
  </message>
  <message>
   <source>Gastner,Miaji,Singhania,Seguy,contiguous cartogram,anamorphosis,density-equalising,density-equalizing,map projection,flow-based,pycnophylactic,Jacobian,population</source>
   <translation>Gastner,Miaji,Singhania,Seguy,cartogram,cartogramme,anamorphose,égalisation de densité,projection,pycnophylactique,jacobien,population</translation>
  </message>
  <message>
   <source>Resizes zones to their counts, and reads a smooth density from the stretching.</source>
   <translation>Redimensionne les zones selon leurs effectifs et déduit de l'étirement une densité lisse.</translation>
  </message>
  <message>
   <source>The map flows until every zone's area is in proportion to its count. How far each place was stretched is its density (Gastner, Miaji and Singhania, 2022). The surface keeps every count, and is above zero wherever the count is.</source>
   <translation>La carte se déforme jusqu'à ce que la superficie de chaque zone soit proportionnelle à son effectif. L'étirement subi par chaque lieu donne sa densité (Gastner, Miaji et Singhania, 2022). La surface conserve chaque effectif et est strictement positive partout où l'effectif l'est.</translation>
  </message>
  <message>
   <source>Another layer, such as cities or rivers, can be carried along, so that the cartogram can be labelled and read.</source>
   <translation>Une autre couche, par exemple des villes ou des fleuves, peut suivre la déformation, pour étiqueter et lire le cartogramme.</translation>
  </message>
  <message>
   <source>Layer to carry along</source>
   <translation>Couche à déformer aussi</translation>
  </message>
  <message>
   <source>Points, lines or polygons in any CRS, which move with the zones.</source>
   <translation>Points, lignes ou polygones, dans tout SCR, qui se déplacent avec les zones.</translation>
  </message>
  <message>
   <source>Largest area error (0.01 is 1%)</source>
   <translation>Erreur de superficie maximale (0.01 vaut 1 %)</translation>
  </message>
  <message>
   <source>The flow stops when every zone is this close to its target area.</source>
   <translation>La déformation s'arrête lorsque chaque zone atteint sa superficie cible à cet écart près.</translation>
  </message>
  <message>
   <source>Refine with Tobler's smoothing</source>
   <translation>Affiner par le lissage de Tobler</translation>
  </message>
  <message>
   <source>Goes on from the cartogram's density to the pycnophylactic surface.</source>
   <translation>Part de la densité du cartogramme pour aboutir à la surface pycnophylactique.</translation>
  </message>
  <message>
   <source>Cartogram</source>
   <translation>Cartogramme</translation>
  </message>
  <message>
   <source>The zones reshaped, with their attributes and each one's area error.</source>
   <translation>Les zones déformées, avec leurs attributs et l'erreur de superficie de chacune.</translation>
  </message>
  <message>
   <source>Deformed grid</source>
   <translation>Grille déformée</translation>
  </message>
  <message>
   <source>A square grid after the flow, which shows the stretching.</source>
   <translation>Une grille carrée après la déformation, qui montre l'étirement.</translation>
  </message>
  <message>
   <source>Carried layer</source>
   <translation>Couche déformée</translation>
  </message>
  <message>
   <source>The layer to carry along, as it lies on the cartogram.</source>
   <translation>La couche à déformer, telle qu'elle se place sur le cartogramme.</translation>
  </message>
  <message>
   <source>Largest relative area error</source>
   <translation>Erreur relative de superficie maximale</translation>
  </message>
  <message>
   <source>Cartogram of {field}</source>
   <translation>Cartogramme de {field}</translation>
  </message>
  <message>
   <source>per km²</source>
   <translation>par km²</translation>
  </message>
  <message>
   <source>{layer}, on the cartogram</source>
   <translation>{layer}, sur le cartogramme</translation>
  </message>
  <message>
   <source>In {layer}, some shapes have no size or no place on this map, or are not of the same kind as the others. They keep their rows, with no geometry: {features}.</source>
   <translation>Dans {layer}, certaines géométries n'ont pas d'étendue ou pas de place sur cette carte, ou ne sont pas du même type que les autres. Elles gardent leur ligne, sans géométrie : {features}.</translation>
  </message>
  <message>
   <source>Change between two dates</source>
   <translation>Évolution entre deux dates</translation>
  </message>
  <message>
   <source>change,growth,decline,census,boundary change,harmonise,trend</source>
   <translation>évolution,croissance,déclin,recensement,changement de limites,harmoniser,tendance</translation>
  </message>
  <message>
   <source>Compares two counts on different zones, and shows where the change is clear.</source>
   <translation>Compare deux effectifs sur des zones différentes, et montre où l'évolution est nette.</translation>
  </message>
  <message>
   <source>Where the zones differ, both dates are fitted together, because each shows where people live within the other's zones. The 90% interval allows for that interpolation, and for any margins of error.</source>
   <translation>Là où les zones diffèrent, les deux dates sont ajustées ensemble, car chacune montre où vivent les gens dans les zones de l’autre. L’intervalle à 90 % tient compte de cette interpolation et des éventuelles marges d’erreur.</translation>
  </message>
  <message>
   <source>The field 'clear' is 1 for a rise and -1 for a fall that are clear at a false discovery rate of 10%. The map fades every other change.</source>
   <translation>Le champ 'clear' vaut 1 pour une hausse et -1 pour une baisse nettes à un taux de fausses découvertes de 10 %. La carte estompe toute autre évolution.</translation>
  </message>
  <message>
   <source>The surface shows growth around each place, at a span that both zonings support.</source>
   <translation>La surface montre la croissance autour de chaque lieu, à une portée que permettent les deux découpages.</translation>
  </message>
  <message>
   <source>A total for each zone, such as people.</source>
   <translation>Un total par zone, comme des habitants.</translation>
  </message>
  <message>
   <source>For the annual rate. If not set, there is none.</source>
   <translation>Pour le taux annuel. À défaut, il n'y en a pas.</translation>
  </message>
  <message>
   <source>The polygons to compare on. If not set, the later zones.</source>
   <translation>Les polygones sur lesquels comparer. À défaut, les zones récentes.</translation>
  </message>
  <message>
   <source>A survey's 90% margin of error for that count.</source>
   <translation>La marge d'erreur à 90 % d'une enquête pour cet effectif.</translation>
  </message>
  <message>
   <source>For the surface: the distance at which a place counts half. If not set, one that both sets of zones support.</source>
   <translation>Pour la surface : la distance à laquelle un lieu compte pour moitié. À défaut, une portée que permettent les deux découpages.</translation>
  </message>
  <message>
   <source>Earlier margin</source>
   <translation>Marge antérieure</translation>
  </message>
  <message>
   <source>Later margin</source>
   <translation>Marge récente</translation>
  </message>
  <message>
   <source>Earlier zones</source>
   <translation>Zones antérieures</translation>
  </message>
  <message>
   <source>In any CRS.</source>
   <translation>Dans n'importe quel SCR.</translation>
  </message>
  <message>
   <source>Earlier count</source>
   <translation>Effectif antérieur</translation>
  </message>
  <message>
   <source>Later zones</source>
   <translation>Zones récentes</translation>
  </message>
  <message>
   <source>They may be the same layer.</source>
   <translation>Ce peut être la même couche.</translation>
  </message>
  <message>
   <source>Later count</source>
   <translation>Effectif récent</translation>
  </message>
  <message>
   <source>Years between them</source>
   <translation>Années entre les deux</translation>
  </message>
  <message>
   <source>Target zones</source>
   <translation>Zones cibles</translation>
  </message>
  <message>
   <source>Change</source>
   <translation>Évolution</translation>
  </message>
  <message>
   <source>Every target with both counts, the change, its interval and its rates.</source>
   <translation>Chaque cible avec les deux effectifs, l'évolution, son intervalle et ses taux.</translation>
  </message>
  <message>
   <source>Growth of the potential</source>
   <translation>Croissance du potentiel</translation>
  </message>
  <message>
   <source>In percent a year; or in all, if the years are not set.</source>
   <translation>En pour cent par an ; ou au total, si les années ne sont pas données.</translation>
  </message>
  <message>
   <source>A page with the answer, the map, the largest changes and the method.</source>
   <translation>Une page avec la réponse, la carte, les plus fortes évolutions et la méthode.</translation>
  </message>
  <message>
   <source>Change from {old_field} of {old} to {new_field} of {new}</source>
   <translation>Évolution de {old_field} de {old} à {new_field} de {new}</translation>
  </message>
  <message>
   <source>Change from {old_field} to {new_field} of {new}</source>
   <translation>Évolution de {old_field} à {new_field} de {new}</translation>
  </message>
  <message>
   <source>{change}, %, span {span}</source>
   <translation>{change}, %, portée {span}</translation>
  </message>
  <message>
   <source>{change}, % a year, span {span}</source>
   <translation>{change}, % par an, portée {span}</translation>
  </message>
  <message>
   <source>clear rise</source>
   <translation>hausse nette</translation>
  </message>
  <message>
   <source>clear fall</source>
   <translation>baisse nette</translation>
  </message>
  <message>
   <source>not clear</source>
   <translation>incertain</translation>
  </message>
  <message>
   <source>Change (90% interval)</source>
   <translation>Évolution (intervalle à 90 %)</translation>
  </message>
  <message>
   <source>Earlier</source>
   <translation>Avant</translation>
  </message>
  <message>
   <source>Later</source>
   <translation>Après</translation>
  </message>
  <message>
   <source>Change, %</source>
   <translation>Évolution, %</translation>
  </message>
  <message>
   <source>% a year</source>
   <translation>% par an</translation>
  </message>
  <message>
   <source>Zones, with the largest change first</source>
   <translation>Zones, en commençant par la plus forte évolution</translation>
  </message>
  <message>
   <source>Evidence</source>
   <translation>Écarts établis</translation>
  </message>
  <message>
   <source>Zones, with the largest clear change first</source>
   <translation>Zones, en commençant par la plus forte évolution nette</translation>
  </message>
  <message>
   <source>No zone could be compared, because none is covered at both dates.</source>
   <translation>Aucune zone n'a pu être comparée, car aucune n'est couverte aux deux dates.</translation>
  </message>
  <message>
   <source>Summed over the zones compared ({zones}), the count went from {old} to {new}.</source>
   <translation>Sur l'ensemble des zones comparées ({zones}), l'effectif est passé de {old} à {new}.</translation>
  </message>
  <message>
   <source>Summed over the zones compared ({zones}), the count went from {old} to {new}, a change of {percent}%.</source>
   <translation>Sur l'ensemble des zones comparées ({zones}), l'effectif est passé de {old} à {new}, soit une évolution de {percent} %.</translation>
  </message>
  <message>
   <source>It rose in {rises} and fell in {falls}, by exact counts.</source>
   <translation>D'après des effectifs exacts, il a augmenté dans {rises} et baissé dans {falls}.</translation>
  </message>
  <message>
   <source>It clearly rose in {rises} and clearly fell in {falls}, at a false discovery rate of 10%. Any other change is within the uncertainty.</source>
   <translation>Il a nettement augmenté dans {rises} et nettement baissé dans {falls}, à un taux de fausses découvertes de 10 %. Toute autre évolution reste dans l'incertitude.</translation>
  </message>
  <message>
   <source>The largest change is in {zone}: {change}.</source>
   <translation>La plus forte évolution concerne {zone} : {change}.</translation>
  </message>
  <message>
   <source>The largest clear change, with its 90% interval, is in {zone}: {change}.</source>
   <translation>La plus forte évolution nette, avec son intervalle à 90 %, concerne {zone} : {change}.</translation>
  </message>
  <message>
   <source>The field {old_field} of {old} was compared with {new_field} of {new}.</source>
   <translation>Le champ {old_field} de {old} a été comparé à {new_field} de {new}.</translation>
  </message>
  <message>
   <source>No count had to be split between zones, so the differences are exact.</source>
   <translation>Aucun effectif n'a dû être réparti entre zones, donc les différences sont exactes.</translation>
  </message>
  <message>
   <source>Where the zones differ, the counts were apportioned by areal interpolation. Both dates were fitted together on the intersections of the two zonings, starting from a dasymetric estimate and keeping every zone's total. This shrinks a strong local change toward that of its surroundings.</source>
   <translation>Là où les zones diffèrent, les effectifs ont été répartis par interpolation zonale. Les deux dates ont été ajustées ensemble sur les intersections des deux découpages, à partir d'une estimation dasymétrique et en conservant le total de chaque zone. Une forte évolution locale est ainsi rapprochée de celle de son voisinage.</translation>
  </message>
  <message>
   <source>The survey's 90% margins of error were included as independent errors.</source>
   <translation>Les marges d'erreur à 90 % de l'enquête ont été incluses comme erreurs indépendantes.</translation>
  </message>
  <message>
   <source>The 90% intervals of interpolated changes come from a simulation of the model's errors. A change is called clear if it passes the procedure of Benjamini and Hochberg (1995) at a false discovery rate of 10%.</source>
   <translation>Les intervalles à 90 % des évolutions interpolées proviennent d'une simulation des erreurs du modèle. Une évolution est dite nette si elle passe la procédure de Benjamini et Hochberg (1995) à un taux de fausses découvertes de 10 %.</translation>
  </message>
  <message>
   <source>rise, not clear</source>
   <translation>hausse incertaine</translation>
  </message>
  <message>
   <source>fall, not clear</source>
   <translation>baisse incertaine</translation>
  </message>
  <message>
   <source>not compared</source>
   <translation>non comparé</translation>
  </message>
  <message>
   <source>Compare methods on known counts</source>
   <translation>Comparer les méthodes sur des effectifs connus</translation>
  </message>
  <message>
   <source>validate,accuracy,error,area weighting,test</source>
   <translation>valider,précision,erreur,pondération surfacique,test</translation>
  </message>
  <message>
   <source>Measures which method splits counts best, on zones where you know the answer.</source>
   <translation>Mesure quelle méthode répartit le mieux les effectifs, sur des zones dont vous connaissez la réponse.</translation>
  </message>
  <message>
   <source>Fine zones are merged by a group field, such as counties into states. Every method splits the groups' totals back, and is scored against the true counts.</source>
   <translation>Les zones fines sont fusionnées selon un champ de regroupement, par exemple des départements en régions. Chaque méthode répartit de nouveau les totaux des groupes, puis est évaluée par rapport aux effectifs réels.</translation>
  </message>
  <message>
   <source>Smoothing can lose to plain area weighting. With a weights raster, each method is scored with and without it. With land cover or other layers, the dasymetric surface is scored too.</source>
   <translation>Le lissage peut faire moins bien qu'une simple pondération surfacique. Avec un raster de poids, chaque méthode est évaluée avec et sans celui-ci. Avec l'occupation du sol ou d'autres couches, la surface dasymétrique est évaluée aussi.</translation>
  </message>
  <message>
   <source>Group by</source>
   <translation>Grouper par</translation>
  </message>
  <message>
   <source>A field that names the larger zone that each zone belongs to.</source>
   <translation>Un champ qui désigne la zone plus grande à laquelle appartient chaque zone.</translation>
  </message>
  <message>
   <source>Scores</source>
   <translation>Scores</translation>
  </message>
  <message>
   <source>A row for each method: the percentage misplaced, and errors per zone.</source>
   <translation>Une ligne par méthode : le pourcentage mal placé et les erreurs par zone.</translation>
  </message>
  <message>
   <source>A page with a chart, and a sentence on which method did best.</source>
   <translation>Une page avec un graphique et une phrase indiquant la meilleure méthode.</translation>
  </message>
  <message>
   <source>Methods compared on {field}</source>
   <translation>Comparaison des méthodes sur {field}</translation>
  </message>
  <message>
   <source>Zones with no {field} are left out, with their count of {count}: {features}.</source>
   <translation>Les zones sans {field} sont exclues, avec leur effectif de {count} : {features}.</translation>
  </message>
  <message>
   <source>No two zones share a value of {field}, so there is nothing to split back.</source>
   <translation>Aucune valeur de {field} n'est commune à deux zones : il n'y a donc rien à répartir.</translation>
  </message>
  <message>
   <source>Every count in {field} is 0, so there is nothing to misplace.</source>
   <translation>Tous les effectifs de {field} valent 0 : rien ne peut donc être mal placé.</translation>
  </message>
  <message>
   <source>{best} and {rival} did equally well: each misplaced {share:.1f}% of the count.</source>
   <translation>{best} et {rival} font jeu égal : chaque méthode a mal placé {share:.1f} % de l'effectif.</translation>
  </message>
  <message>
   <source>{best} did best: it misplaced {share:.1f}% of the count, against {other:.1f}% for {rival}.</source>
   <translation>{best} l'emporte : cette méthode a mal placé {share:.1f} % de l'effectif, contre {other:.1f} % pour {rival}.</translation>
  </message>
  <message>
   <source>Count misplaced (lower is better)</source>
   <translation>Effectif mal placé (le plus faible est le meilleur)</translation>
  </message>
  <message>
   <source>Method</source>
   <translation>Méthode</translation>
  </message>
  <message>
   <source>Misplaced, %</source>
   <translation>Mal placé, %</translation>
  </message>
  <message>
   <source>Root mean square error</source>
   <translation>Racine de l'erreur quadratique moyenne</translation>
  </message>
  <message>
   <source>Mean absolute error</source>
   <translation>Erreur absolue moyenne</translation>
  </message>
  <message>
   <source>Within the 90% interval, %</source>
   <translation>Dans l'intervalle à 90%, %</translation>
  </message>
  <message>
   <source>{zones} zones were merged by {field} into {groups} groups, whose totals each method then split back. Misplaced is half the summed absolute error, as a share of the total. The other two errors are counts per zone.</source>
   <translation>{zones} zones ont été fusionnées selon {field} en {groups} groupes, dont chaque méthode a ensuite réparti les totaux. La part mal placée est la moitié de la somme des erreurs absolues, rapportée au total. Les deux autres erreurs sont des effectifs par zone.</translation>
  </message>
  <message>
   <source>Dasymetric surface</source>
   <translation>Surface dasymétrique</translation>
  </message>
  <message>
   <source>density,population,census,dasymetric,land cover,buildings,disaggregate,raster,best estimate,downscale,population grid</source>
   <translation>densité,population,recensement,dasymétrique,occupation du sol,bâtiments,désagréger,raster,meilleure estimation,descente d'échelle,carroyage</translation>
  </message>
  <message>
   <source>Estimates where people live, and adds back up to every zone's count.</source>
   <translation>Estime où vit la population, et redonne l'effectif de chaque zone.</translation>
  </message>
  <message>
   <source>Choose a polygon layer and a field of counts. Within each zone, more people are put on the side that faces dense neighbours.</source>
   <translation>Choisissez une couche de polygones et un champ d'effectifs. Dans chaque zone, davantage de personnes sont placées du côté des voisines denses.</translation>
  </message>
  <message>
   <source>Land cover or buildings usually give a far better result, and other layers may help. How density depends on them is learned from the zones' own counts, and a layer that tells nothing is left out.</source>
   <translation>L'occupation du sol ou le bâti donnent en général un bien meilleur résultat, et d'autres couches peuvent aider. Leur lien avec la densité est appris des effectifs des zones, et une couche qui n'apporte rien est écartée.</translation>
  </message>
  <message>
   <source>Cell size</source>
   <translation>Taille de cellule</translation>
  </message>
  <message>
   <source>In metres, whatever the layer's units. If not set, a round size that follows the other layers and the small zones, as far as a minute or so allows.</source>
   <translation>En mètres, quelles que soient les unités de la couche. Par défaut, une taille ronde qui suit les autres couches et les petites zones, dans la limite d'une minute environ.</translation>
  </message>
  <message>
   <source>Learned weights</source>
   <translation>Poids appris</translation>
  </message>
  <message>
   <source>A raster with a mean of 1, to give as weights to other algorithms.</source>
   <translation>Un raster de moyenne 1, à donner comme poids à d'autres algorithmes.</translation>
  </message>
  <message>
   <source>What was learned</source>
   <translation>Ce qui a été appris</translation>
  </message>
  <message>
   <source>Each class's relative density with its 90% interval, and each layer's gain.</source>
   <translation>La densité relative de chaque classe avec son intervalle à 90%, et le gain de chaque couche.</translation>
  </message>
  <message>
   <source>A page with the map, the densest zones, the method and what each layer added.</source>
   <translation>Une page avec la carte, les zones les plus denses, la méthode et l'apport de chaque couche.</translation>
  </message>
  <message>
   <source>Weights learned from {field}</source>
   <translation>Poids appris de {field}</translation>
  </message>
  <message>
   <source>What was learned from {field}</source>
   <translation>Ce qui a été appris de {field}</translation>
  </message>
  <message>
   <source>Each zone's total is exact. Where people are within a zone is an estimate, and a single cell can be wrong by a large factor.</source>
   <translation>Le total de chaque zone est exact. La localisation des habitants dans une zone est une estimation, et une cellule isolée peut être fausse d'un facteur important.</translation>
  </message>
  <message>
   <source>The field {field} of {layer} was disaggregated to cells of {size}.</source>
   <translation>Le champ {field} de {layer} a été désagrégé en cellules de {size}.</translation>
  </message>
  <message>
   <source>Dasymetric surface of {field}</source>
   <translation>Surface dasymétrique de {field}</translation>
  </message>
  <message>
   <source>% of the total</source>
   <translation>% du total</translation>
  </message>
  <message>
   <source>Area, km²</source>
   <translation>Surface, km²</translation>
  </message>
  <message>
   <source>Zones, with the densest first</source>
   <translation>Zones, en commençant par la plus dense</translation>
  </message>
  <message>
   <source>The surface spreads {count} in {field} over {area} km², in {zones} zones.</source>
   <translation>La surface répartit {count} de {field} sur {area} km², dans {zones} zones.</translation>
  </message>
  <message>
   <source>Half of them are on the densest {percent}% of the land.</source>
   <translation>La moitié se trouve sur les {percent} % les plus denses du territoire.</translation>
  </message>
  <message>
   <source>This much of the count</source>
   <translation>Cette part de l'effectif</translation>
  </message>
  <message>
   <source>lies on this much of the land</source>
   <translation>occupe cette part du territoire</translation>
  </message>
  <message>
   <source>Concentration</source>
   <translation>Concentration</translation>
  </message>
  <message>
   <source>at no less than this per km²</source>
   <translation>avec au moins ceci par km²</translation>
  </message>
  <message>
   <source>Discontinuities between zones</source>
   <translation>Discontinuités entre zones</translation>
  </message>
  <message>
   <source>borders,boundaries,difference,neighbours,wombling,Grasland</source>
   <translation>frontières,limites,différence,voisins,wombling,Grasland</translation>
  </message>
  <message>
   <source>Draws each shared border with the difference between its two sides.</source>
   <translation>Trace chaque frontière commune avec la différence entre ses deux côtés.</translation>
  </message>
  <message>
   <source>The wider the line, the larger the step. The relative difference is the absolute one over the mean size of the two values, so it runs from 0 to 2. Borders with tiny gaps or overlaps are found too.</source>
   <translation>Plus la ligne est large, plus le saut est grand. La différence relative est la différence absolue divisée par la moyenne des deux valeurs absolues ; elle va donc de 0 à 2. Les frontières présentant de minuscules interstices ou chevauchements sont aussi détectées.</translation>
  </message>
  <message>
   <source>In metres: outlines this close are one border. If not set, half a percent of the median zone's width.</source>
   <translation>En mètres : des contours aussi proches forment une seule frontière. Par défaut, un demi pour cent de la largeur de la zone médiane.</translation>
  </message>
  <message>
   <source>Gap tolerance</source>
   <translation>Tolérance d'interstice</translation>
  </message>
  <message>
   <source>Borders</source>
   <translation>Frontières</translation>
  </message>
  <message>
   <source>A line for each two neighbours.</source>
   <translation>Une ligne par paire de zones voisines.</translation>
  </message>
  <message>
   <source>Discontinuities of {subject}</source>
   <translation>Discontinuités de {subject}</translation>
  </message>
  <message>
   <source>Dot map</source>
   <translation>Carte par points</translation>
  </message>
  <message>
   <source>dot density,random points,Monte Carlo,population,dasymetric</source>
   <translation>densité de points,points aléatoires,Monte-Carlo,population,dasymétrique</translation>
  </message>
  <message>
   <source>Scatters dots inside each zone, thicker where a smooth surface is higher.</source>
   <translation>Sème des points dans chaque zone, plus serrés là où une surface lisse est plus élevée.</translation>
  </message>
  <message>
   <source>Each zone gets its count divided by the dot value, rounded. With several fields, each is a category with its own colour and its own surface.</source>
   <translation>Chaque zone reçoit son effectif divisé par la valeur du point, arrondi. Avec plusieurs champs, chacun est une catégorie ayant sa propre couleur et sa propre surface.</translation>
  </message>
  <message>
   <source>The dots are random. They show density, never where anyone lives.</source>
   <translation>Les points sont aléatoires. Ils montrent la densité, jamais le domicile de quiconque.</translation>
  </message>
  <message>
   <source>The surface that the dots follow, unless a raster is given.</source>
   <translation>La surface que suivent les points, sauf si un raster est donné.</translation>
  </message>
  <message>
   <source>Counts</source>
   <translation>Effectifs</translation>
  </message>
  <message>
   <source>A field for each category of dots.</source>
   <translation>Un champ par catégorie de points.</translation>
  </message>
  <message>
   <source>Count per dot</source>
   <translation>Effectif par point</translation>
  </message>
  <message>
   <source>If not set, a round value that gives at most 40,000 dots.</source>
   <translation>Par défaut, une valeur ronde qui donne au plus 40 000 points.</translation>
  </message>
  <message>
   <source>Surface</source>
   <translation>Surface</translation>
  </message>
  <message>
   <source>A raster that the dots follow within each zone. If not set, each field's own surface, by the chosen method.</source>
   <translation>Un raster que les points suivent dans chaque zone. Par défaut, la surface propre à chaque champ, selon la méthode choisie.</translation>
  </message>
  <message>
   <source>Dots</source>
   <translation>Points</translation>
  </message>
  <message>
   <source>A point for each dot, with its category, its zone's feature id and its value.</source>
   <translation>Une entité par point, avec sa catégorie, l'identifiant d'entité de sa zone et sa valeur.</translation>
  </message>
  <message>
   <source>Number of dots</source>
   <translation>Nombre de points</translation>
  </message>
  <message>
   <source>1 dot = {value}</source>
   <translation>1 point = {value}</translation>
  </message>
  <message>
   <source>The dots follow {parameter}, so land cover and the like are not used.</source>
   <translation>Les points suivent {parameter} ; l'occupation du sol et les autres couches ne servent donc pas.</translation>
  </message>
  <message>
   <source>Isopleth bands</source>
   <translation>Plages isoplèthes</translation>
  </message>
  <message>
   <source>filled contours,isobands,isolines,classes,raster to polygon</source>
   <translation>contours remplis,isobandes,isolignes,classes,raster vers polygone</translation>
  </message>
  <message>
   <source>Draws filled contour bands from any raster, with each band's area and count.</source>
   <translation>Trace des plages de contours remplis à partir de tout raster, avec la superficie et l'effectif de chacune.</translation>
  </message>
  <message>
   <source>The bands cover every cell that has data, with no gaps. For a density or count raster from Isopleth, each band also gets the count that lies within it.</source>
   <translation>Les plages couvrent toutes les cellules ayant des données, sans interstice. Pour un raster de densité ou d'effectifs issu d'Isopleth, chaque plage reçoit aussi l'effectif qu'elle contient.</translation>
  </message>
  <message>
   <source>Give the same breaks to several maps, and their classes get the same colours.</source>
   <translation>Donnez les mêmes bornes à plusieurs cartes, et leurs classes auront les mêmes couleurs.</translation>
  </message>
  <message>
   <source>Breaks</source>
   <translation>Bornes de classes</translation>
  </message>
  <message>
   <source>Any raster of numbers.</source>
   <translation>Tout raster numérique.</translation>
  </message>
  <message>
   <source>Number of classes</source>
   <translation>Nombre de classes</translation>
  </message>
  <message>
   <source>For automatic breaks, which are round and follow the skew of the values.</source>
   <translation>Pour les bornes automatiques, qui sont rondes et suivent l'asymétrie des valeurs.</translation>
  </message>
  <message>
   <source>Your own breaks, such as 1, 10, 100. They may lie outside the data's range. Values below the first or above the last get a class of their own.</source>
   <translation>Vos propres bornes, par exemple 1, 10, 100. Elles peuvent sortir de l'étendue des données. Les valeurs inférieures à la première ou supérieures à la dernière ont leur propre classe.</translation>
  </message>
  <message>
   <source>Clip to</source>
   <translation>Découper selon</translation>
  </message>
  <message>
   <source>Polygons to clip the bands to. Areas and counts are of what is left.</source>
   <translation>Polygones selon lesquels découper les plages. Les superficies et les effectifs portent sur ce qui reste.</translation>
  </message>
  <message>
   <source>Bands</source>
   <translation>Plages</translation>
  </message>
  <message>
   <source>A polygon for each class that occurs.</source>
   <translation>Un polygone par classe présente.</translation>
  </message>
  <message>
   <source>Bands of {subject}</source>
   <translation>Plages de {subject}</translation>
  </message>
  <message>
   <source>{parameter} has {count} breaks, and the limit is {limit}.</source>
   <translation>{parameter} contient {count} bornes, et la limite est de {limit}.</translation>
  </message>
  <message>
   <source>{layer} is so detailed that its bands would have about {millions} million segments, and the limit is {limit} million. Use fewer classes, or make or resample it with cells that are {factor} times as wide.</source>
   <translation>{layer} est si détaillé que ses bandes auraient environ {millions} millions de segments, alors que la limite est de {limit} millions. Utilisez moins de classes, ou créez-le ou rééchantillonnez-le avec des cellules {factor} fois plus larges.</translation>
  </message>
  <message>
   <source>{layer} is so detailed that its bands have about {millions} million segments, and will take minutes. To be quicker, cancel, and choose a part with {mask}, or make the surface with larger cells.</source>
   <translation>{layer} est si détaillé que ses bandes ont environ {millions} millions de segments et prendront plusieurs minutes. Pour aller plus vite, annulez et choisissez une partie avec {mask}, ou créez la surface avec des cellules plus grandes.</translation>
  </message>
  <message>
   <source>Join a table to zones</source>
   <translation>Joindre une table à des zones</translation>
  </message>
  <message>
   <source>join,merge,census table,CSV,spreadsheet,GEOID,FIPS,pivot,long table</source>
   <translation>jointure,fusion,table de recensement,CSV,tableur,GEOID,FIPS,pivot,table longue</translation>
  </message>
  <message>
   <source>Puts a census table on its zones, and accounts for every row.</source>
   <translation>Place une table de recensement sur ses zones, et rend compte de chaque ligne.</translation>
  </message>
  <message>
   <source>Give the table as it was published. Titles, labels, totals and notes are set aside, and ids match despite lost zeros, letter case, spaces or a prefix.</source>
   <translation>Donnez la table telle qu'elle a été publiée. Titres, libellés, totaux et notes sont écartés, et les identifiants concordent malgré des zéros perdus, la casse, des espaces ou un préfixe.</translation>
  </message>
  <message>
   <source>Polygons that share an id become one zone. Zones and rows that find no partner are listed, with the count that they hold.</source>
   <translation>Les polygones de même identifiant deviennent une seule zone. Les zones et les lignes sans correspondance sont listées, avec leur effectif.</translation>
  </message>
  <message>
   <source>For a long table, with a row for each zone and year or group. Each gets its own fields, such as people_2020.</source>
   <translation>Pour une table longue, avec une ligne par zone et par année ou groupe. Chacun reçoit ses propres champs, comme people_2020.</translation>
  </message>
  <message>
   <source>Find it</source>
   <translation>Le détecter</translation>
  </message>
  <message>
   <source>Point, as in 1,234.5</source>
   <translation>Point, comme dans 1,234.5</translation>
  </message>
  <message>
   <source>Comma, as in 1.234,5</source>
   <translation>Virgule, comme dans 1.234,5</translation>
  </message>
  <message>
   <source>For a table whose numbers could be read either way, such as 1.234.</source>
   <translation>Pour une table dont les nombres se lisent de deux façons, comme 1.234.</translation>
  </message>
  <message>
   <source>For ids in two columns, such as state and county. It follows the first.</source>
   <translation>Pour des identifiants en deux colonnes, comme le département et la commune. Elle suit la première.</translation>
  </message>
  <message>
   <source>Marks that mean exactly 0, such as the dash of Destatis and IBGE: -</source>
   <translation>Signes qui valent exactement 0, comme le tiret de Destatis et de l'IBGE : -</translation>
  </message>
  <message>
   <source>A CSV file, a sheet or any layer.</source>
   <translation>Un fichier CSV, une feuille ou toute couche.</translation>
  </message>
  <message>
   <source>Fields to join</source>
   <translation>Champs à joindre</translation>
  </message>
  <message>
   <source>If not set, all.</source>
   <translation>À défaut, tous.</translation>
  </message>
  <message>
   <source>Year or group</source>
   <translation>Année ou groupe</translation>
  </message>
  <message>
   <source>Decimal mark</source>
   <translation>Séparateur décimal</translation>
  </message>
  <message>
   <source>Marks for zero</source>
   <translation>Signes valant zéro</translation>
  </message>
  <message>
   <source>Second part of the id</source>
   <translation>Seconde partie de l'identifiant</translation>
  </message>
  <message>
   <source>Joined zones</source>
   <translation>Zones jointes</translation>
  </message>
  <message>
   <source>Every zone, with its row.</source>
   <translation>Chaque zone, avec sa ligne.</translation>
  </message>
  <message>
   <source>Unmatched zones and rows</source>
   <translation>Zones et lignes sans correspondance</translation>
  </message>
  <message>
   <source>The zones that have no row, and the rows that have no zone.</source>
   <translation>Les zones sans ligne, et les lignes sans zone.</translation>
  </message>
  <message>
   <source>Zones that have a row</source>
   <translation>Zones qui ont une ligne</translation>
  </message>
  <message>
   <source>{parameter} has nothing to join but its ids.</source>
   <translation>{parameter} n'a rien à joindre, hormis ses identifiants.</translation>
  </message>
  <message>
   <source>Zones with {table}</source>
   <translation>Zones avec {table}</translation>
  </message>
  <message>
   <source>The join would add {count} fields, and the limit is {limit}. Choose those that you need in {parameter}.</source>
   <translation>La jointure ajouterait {count} champs, et la limite est de {limit}. Choisissez ceux dont vous avez besoin dans {parameter}.</translation>
  </message>
  <message>
   <source>It is kept as text. To settle it, set {parameter}.</source>
   <translation>Il est gardé en texte. Pour trancher, réglez {parameter}.</translation>
  </message>
  <message>
   <source>It is kept as text. If that value is missing, list it in {parameter}.</source>
   <translation>Il est gardé en texte. Si cette valeur est manquante, listez-la dans {parameter}.</translation>
  </message>
  <message>
   <source>Some zones have no row for {group}, and get NULL there: {ids}.</source>
   <translation>Certaines zones n'ont pas de ligne pour {group}, et y reçoivent NULL : {ids}.</translation>
  </message>
  <message>
   <source>The join would add {count} fields, and the limit is {limit}. Choose fewer, and check that {parameter} is a year or a group.</source>
   <translation>La jointure ajouterait {count} champs, et la limite est {limit}. Choisissez-en moins, et vérifiez que {parameter} est une année ou un groupe.</translation>
  </message>
  <message>
   <source>{table} has several rows for one zone: {rows}. In all, {count} zones have. If they are years or groups, choose the fields that tell them apart in {parameter}.</source>
   <translation>{table} a plusieurs lignes pour une zone : {rows}. En tout, {count} zones en ont. Si ce sont des années ou des groupes, choisissez dans {parameter} les champs qui les distinguent.</translation>
  </message>
  <message>
   <source>They differ in {fields}.</source>
   <translation>Elles diffèrent par {fields}.</translation>
  </message>
  <message>
   <source>Indices and correlations by scale</source>
   <translation>Indices et corrélations selon l'échelle</translation>
  </message>
  <message>
   <source>multiscalar,MAUP,correlation,scale,threshold,eligibility,Grasland,travel time,network,neighborhood,neighbourhood,service area,isochrone</source>
   <translation>multiscalaire,MAUP,corrélation,échelle,seuil,éligibilité,Grasland,temps de trajet,réseau,voisinage,aire de desserte,isochrone</translation>
  </message>
  <message>
   <source>Shows how an index, a correlation or a threshold changes with scale.</source>
   <translation>Montre comment un indice, une corrélation ou un seuil varie avec l'échelle.</translation>
  </message>
  <message>
   <source>Each field is summed around each zone, at every span; span 0 is the zone alone. Your expression turns those sums into an index, such as growth or a ratio.</source>
   <translation>Chaque champ est sommé autour de chaque zone, pour chaque portée ; la portée 0 correspond à la zone seule. Votre expression transforme ces sommes en un indice, tel qu'une croissance ou un rapport.</translation>
  </message>
  <message>
   <source>A finding that holds at only one span says more about the zones than the people.</source>
   <translation>Un résultat qui ne vaut qu'à une seule portée en dit plus sur les zones que sur la population.</translation>
  </message>
  <message>
   <source>With roads or a table of times, a neighbourhood is what people can reach.</source>
   <translation>Avec des routes ou une table de temps, un voisinage est ce que l'on peut atteindre.</translation>
  </message>
  <message>
   <source>Index</source>
   <translation>Indice</translation>
  </message>
  <message>
   <source>Any expression of the chosen fields, such as "new" / "old" - 1. With bins, it may use "median". Default: the median, otherwise the first averaged field, otherwise the distance-weighted sum of the first count.</source>
   <translation>Toute expression des champs choisis, comme "new" / "old" - 1. Avec des classes, elle peut utiliser "median". Par défaut : la médiane, sinon le premier champ moyenné, sinon la somme du premier effectif pondérée par la distance.</translation>
  </message>
  <message>
   <source>The population. If set, the correlations are between shares of it. If not, they are between densities, which mostly measure population.</source>
   <translation>La population. Si elle est choisie, les corrélations portent sur des parts de celle-ci ; sinon sur des densités, qui mesurent surtout la population.</translation>
  </message>
  <message>
   <source>Rates or averages (intensive variables), such as altitude or income, which must not be summed. They are weighted by the denominator, or else by area.</source>
   <translation>Des taux ou des moyennes (variables intensives), comme l'altitude ou le revenu, à ne pas additionner. Ils sont pondérés par le dénominateur, ou sinon par la surface.</translation>
  </message>
  <message>
   <source>With roads or a table, write minutes as 10 min. If not set, 1, 2, 4 and 8 times the minimum span; or by travel, 5, 10 and 15 min.</source>
   <translation>Avec des routes ou une table, écrivez les minutes ainsi : 10 min. À défaut, 1, 2, 4 et 8 fois la portée minimale ; ou, par trajet, 5, 10 et 15 min.</translation>
  </message>
  <message>
   <source>Counts the zones, and their people, whose index is below this.</source>
   <translation>Compte les zones dont l'indice est inférieur à cette valeur, ainsi que leur population.</translation>
  </message>
  <message>
   <source>The first one stands for the people.</source>
   <translation>Le premier représente la population.</translation>
  </message>
  <message>
   <source>Denominator</source>
   <translation>Dénominateur</translation>
  </message>
  <message>
   <source>Threshold</source>
   <translation>Seuil</translation>
  </message>
  <message>
   <source>Fields to average</source>
   <translation>Champs à moyenner</translation>
  </message>
  <message>
   <source>Zones by scale</source>
   <translation>Zones selon l'échelle</translation>
  </message>
  <message>
   <source>The index, a column a span.</source>
   <translation>L'indice, avec une colonne par portée.</translation>
  </message>
  <message>
   <source>Table by scale</source>
   <translation>Table selon l'échelle</translation>
  </message>
  <message>
   <source>For each span, the range of the index, the correlations, and what lies under the threshold.</source>
   <translation>Pour chaque portée, l'étendue de l'indice, les corrélations et ce qui est sous le seuil.</translation>
  </message>
  <message>
   <source>A page with that table as charts.</source>
   <translation>Une page présentant cette table sous forme de graphiques.</translation>
  </message>
  <message>
   <source>{index} by scale</source>
   <translation>{index} selon l'échelle</translation>
  </message>
  <message>
   <source>Summary of {index} by scale</source>
   <translation>Résumé de {index} par échelle</translation>
  </message>
  <message>
   <source>{subject}, span {span}</source>
   <translation>{subject}, portée {span}</translation>
  </message>
  <message>
   <source>Choose at least one field in {parameter}.</source>
   <translation>Choisissez au moins un champ dans {parameter}.</translation>
  </message>
  <message>
   <source>{parameter} gives "median", so no chosen field may have that name.</source>
   <translation>{parameter} donne "median" ; aucun champ choisi ne peut donc porter ce nom.</translation>
  </message>
  <message>
   <source>{denominator} serves the correlations alone, so the map shows a count. For a rate, choose both fields as counts, and divide them in {index}.</source>
   <translation>{denominator} ne sert qu'aux corrélations ; la carte montre donc un effectif. Pour un taux, choisissez les deux champs comme effectifs et divisez-les dans {index}.</translation>
  </message>
  <message>
   <source>it uses the geometry, which a neighbourhood does not have.</source>
   <translation>elle utilise la géométrie, dont un voisinage est dépourvu.</translation>
  </message>
  <message>
   <source>it uses {field}, which is not in {parameter}.</source>
   <translation>l'expression utilise {field}, qui ne figure pas dans {parameter}.</translation>
  </message>
  <message>
   <source>it gives {value}, which is not a number.</source>
   <translation>l'expression donne {value}, qui n'est pas un nombre.</translation>
  </message>
  <message>
   <source>{parameter} cannot be used: {cause}</source>
   <translation>Impossible d'utiliser {parameter} : {cause}</translation>
  </message>
  <message>
   <source>Span, {unit} (0 is the zone alone)</source>
   <translation>Portée, {unit} (0 est la zone seule)</translation>
  </message>
  <message>
   <source>Index under {threshold}</source>
   <translation>Indice inférieur à {threshold}</translation>
  </message>
  <message>
   <source>Lowest</source>
   <translation>Minimum</translation>
  </message>
  <message>
   <source>Median</source>
   <translation>Médiane</translation>
  </message>
  <message>
   <source>Highest</source>
   <translation>Maximum</translation>
  </message>
  <message>
   <source>The index, over all zones</source>
   <translation>L'indice, sur l'ensemble des zones</translation>
  </message>
  <message>
   <source>Span, {unit}</source>
   <translation>Portée, {unit}</translation>
  </message>
  <message>
   <source>Correlation between densities</source>
   <translation>Corrélation entre les densités</translation>
  </message>
  <message>
   <source>These are correlations of counts per km². Any two counts of people are high in the same towns, so they mostly measure population. Choose a denominator to correlate shares.</source>
   <translation>Ce sont des corrélations d'effectifs par km². Deux effectifs de personnes sont toujours élevés dans les mêmes villes : elles mesurent donc surtout la population. Choisissez un dénominateur pour corréler des parts.</translation>
  </message>
  <message>
   <source>These are correlations of shares: each count over {field}. That field itself, if it is among the counts, is taken per km². Zones where it is 0 are left out.</source>
   <translation>Ce sont des corrélations de parts : chaque effectif sur {field}. Ce champ lui-même, s'il figure parmi les effectifs, est pris par km². Les zones où il vaut 0 sont écartées.</translation>
  </message>
  <message>
   <source>Correlation between shares of {field}</source>
   <translation>Corrélation entre parts de {field}</translation>
  </message>
  <message>
   <source>Select two or more surfaces in the Layers panel, or graduated polygons. For other maps, copy one's style and paste it on the other.</source>
   <translation>Sélectionnez au moins deux surfaces dans le panneau des couches, ou des polygones gradués. Pour les autres cartes, copiez le style de l'une et collez-le sur l'autre.</translation>
  </message>
  <message>
   <source>These surfaces have different units, so one scale would mislead: {units}.</source>
   <translation>Ces surfaces ont des unités différentes, et une même échelle tromperait : {units}.</translation>
  </message>
  <message>
   <source>These surfaces hold counts per cell, and their cells differ in size, so one scale would mislead. Make them with one cell size, or as densities.</source>
   <translation>Ces surfaces contiennent des effectifs par cellule, et leurs cellules sont de tailles différentes : une échelle commune serait trompeuse. Créez-les avec la même taille de cellule, ou en densités.</translation>
  </message>
  <message>
   <source>{layer} is no surface.</source>
   <translation>{layer} n'est pas une surface.</translation>
  </message>
  <message>
   <source>{layer} is classed by an expression. Make that a field first.</source>
   <translation>{layer} est classée par une expression. Faites-en d'abord un champ.</translation>
  </message>
  <message>
   <source>{layer} is classed by the field {field}, which holds {value}. Convert the field to numbers first.</source>
   <translation>{layer} est classée selon le champ {field}, qui contient {value}. Convertissez d’abord le champ en nombres.</translation>
  </message>
  <message>
   <source>Poisson kriging of rates</source>
   <translation>Krigeage de Poisson des taux</translation>
  </message>
  <message>
   <source>disease,risk,mortality,incidence,epidemiology,small numbers,kriging,disease mapping,relative risk,regression,survey,small area estimation</source>
   <translation>maladie,risque,mortalité,incidence,épidémiologie,petits effectifs,krigeage,cartographie des maladies,risque relatif,régression,enquête,estimation sur petits domaines</translation>
  </message>
  <message>
   <source>Estimates risk from cases and population, filtering the noise of small numbers.</source>
   <translation>Estime le risque à partir des cas et de la population, en filtrant le bruit des petits nombres.</translation>
  </message>
  <message>
   <source>A rate from few people is mostly chance. Each zone is trusted in proportion to its population, and borrows from its neighbours for the rest. So the surface does not reproduce each zone's cases, on purpose.</source>
   <translation>Un taux calculé sur peu de personnes relève surtout du hasard. Chaque zone est jugée fiable en proportion de sa population, et emprunte le reste à ses voisines. C'est donc à dessein que la surface ne reproduit pas les cas de chaque zone.</translation>
  </message>
  <message>
   <source>Risk is per person. With expected cases in place of the population, it is a relative risk. Try the sample layer, with SID74 over BIR74.</source>
   <translation>Le risque est par personne. Avec des cas attendus à la place de la population, c'est un risque relatif. Essayez la couche d'exemple, avec SID74 sur BIR74.</translation>
  </message>
  <message>
   <source>Covariates enter the log risk, and get slopes that allow for the spatial pattern. With a margin of error, it smooths a survey's estimates.</source>
   <translation>Les covariables entrent dans le log du risque, et leurs pentes tiennent compte de la structure spatiale. Avec une marge d'erreur, il lisse les estimations d'une enquête.</translation>
  </message>
  <message>
   <source>Cases</source>
   <translation>Cas</translation>
  </message>
  <message>
   <source>The number of cases in each zone.</source>
   <translation>Le nombre de cas dans chaque zone.</translation>
  </message>
  <message>
   <source>Population</source>
   <translation>Population</translation>
  </message>
  <message>
   <source>The people at risk in each zone, or the cases to be expected at their ages.</source>
   <translation>La population à risque de chaque zone, ou les cas attendus compte tenu de son âge.</translation>
  </message>
  <message>
   <source>Covariates</source>
   <translation>Covariables</translation>
  </message>
  <message>
   <source>Numbers that may explain the risk, such as the share who smoke.</source>
   <translation>Des nombres qui peuvent expliquer le risque, comme la part de fumeurs.</translation>
  </message>
  <message>
   <source>Margin of error</source>
   <translation>Marge d'erreur</translation>
  </message>
  <message>
   <source>If the cases are a survey's estimates: their 90% margin, as a count.</source>
   <translation>Si les cas sont estimés par une enquête : leur marge à 90 %, en effectif.</translation>
  </message>
  <message>
   <source>Population raster</source>
   <translation>Raster de population</translation>
  </message>
  <message>
   <source>Where people live within each zone. If not set, the pycnophylactic surface.</source>
   <translation>Où vit la population dans chaque zone. Par défaut, la surface pycnophylactique.</translation>
  </message>
  <message>
   <source>Threshold of relative risk</source>
   <translation>Seuil de risque relatif</translation>
  </message>
  <message>
   <source>The probability of a raised risk is that of exceeding this many times the overall rate. For example, 1.5 asks about a risk that is 50% higher. If not set, 1.</source>
   <translation>La probabilité d’un risque accru est celle de dépasser ce multiple du taux global. Par exemple, 1,5 porte sur un risque supérieur de 50 %. Par défaut, 1.</translation>
  </message>
  <message>
   <source>Model</source>
   <translation>Modèle</translation>
  </message>
  <message>
   <source>Risk</source>
   <translation>Risque</translation>
  </message>
  <message>
   <source>Cases per person, never negative.</source>
   <translation>Cas par personne, jamais négatif.</translation>
  </message>
  <message>
   <source>How far the risk in each cell may be from the truth, in cases per person.</source>
   <translation>L'écart possible entre le risque de chaque cellule et la réalité, en cas par personne.</translation>
  </message>
  <message>
   <source>Probability of a raised risk</source>
   <translation>Probabilité d'un risque accru</translation>
  </message>
  <message>
   <source>The probability that the relative risk in each cell is above the threshold.</source>
   <translation>La probabilité que le risque relatif de chaque cellule dépasse le seuil.</translation>
  </message>
  <message>
   <source>Zones with filtered rates</source>
   <translation>Zones avec taux filtrés</translation>
  </message>
  <message>
   <source>The zones with their raw rate, their risk, its standard deviation, the probability that it is raised, and its 95% interval.</source>
   <translation>Les zones avec leur taux brut, leur risque, son écart type, la probabilité qu’il soit accru et son intervalle à 95 %.</translation>
  </message>
  <message>
   <source>Coefficients</source>
   <translation>Coefficients</translation>
  </message>
  <message>
   <source>What one unit of each covariate adds to the log risk, with its 95% interval.</source>
   <translation>Ce qu'une unité de chaque covariable ajoute au log du risque, avec son intervalle à 95 %.</translation>
  </message>
  <message>
   <source>A page with the answer, the map, the highest zones and the method.</source>
   <translation>Une page avec la réponse, la carte, les zones aux valeurs les plus élevées et la méthode.</translation>
  </message>
  <message>
   <source>The cases cannot explain themselves. Take them out of {parameter}.</source>
   <translation>Les cas ne peuvent pas s'expliquer eux-mêmes. Retirez-les de {parameter}.</translation>
  </message>
  <message>
   <source>No zone has a value in every field of {parameter}.</source>
   <translation>Aucune zone n'a de valeur dans tous les champs de {parameter}.</translation>
  </message>
  <message>
   <source>Zones with no value in the covariate {field} are left out as no data, with their count of {count}: {features}.</source>
   <translation>Les zones sans valeur pour la covariable {field} sont écartées comme sans données, avec leur effectif de {count} : {features}.</translation>
  </message>
  <message>
   <source>One unit of {field} adds this to the log risk (95% interval): {slope}.</source>
   <translation>Une unité de {field} ajoute ceci au log du risque (intervalle à 95 %) : {slope}.</translation>
  </message>
  <message>
   <source>Field</source>
   <translation>Champ</translation>
  </message>
  <message>
   <source>Log risk for one unit (95% interval)</source>
   <translation>Log du risque pour une unité (intervalle à 95 %)</translation>
  </message>
  <message>
   <source>The field's spread among zones (SD)</source>
   <translation>Dispersion du champ entre zones (écart type)</translation>
  </message>
  <message>
   <source>Risk ratio for that much (95% interval)</source>
   <translation>Rapport de risques pour cet écart (intervalle à 95 %)</translation>
  </message>
  <message>
   <source>The slopes are fitted together with the spatial effect. They compare zones, and need not hold for individuals.</source>
   <translation>Les pentes sont ajustées avec l'effet spatial. Elles comparent des zones, et ne valent pas forcément pour les individus.</translation>
  </message>
  <message>
   <source>The risk that the covariates leave</source>
   <translation>Le risque que les covariables n'expliquent pas</translation>
  </message>
  <message>
   <source>Coefficients, {rate}</source>
   <translation>Coefficients, {rate}</translation>
  </message>
  <message>
   <source>The variogram and its fit</source>
   <translation>Le variogramme et son ajustement</translation>
  </message>
  <message>
   <source>Risk, {rate}</source>
   <translation>Risque, {rate}</translation>
  </message>
  <message>
   <source>Standard deviation of risk, {rate}</source>
   <translation>Écart type du risque, {rate}</translation>
  </message>
  <message>
   <source>Probability of a raised risk, {rate}</source>
   <translation>Probabilité d'un risque accru, {rate}</translation>
  </message>
  <message>
   <source>Probability of a relative risk above {threshold}, {rate}</source>
   <translation>Probabilité d’un risque relatif supérieur à {threshold}, {rate}</translation>
  </message>
  <message>
   <source>Filtered rates, {rate}</source>
   <translation>Taux filtrés, {rate}</translation>
  </message>
  <message>
   <source>The overall rate is {rate}.</source>
   <translation>Le taux global est de {rate}.</translation>
  </message>
  <message>
   <source>The overall ratio of cases to expected cases is {rate}.</source>
   <translation>Le rapport global des cas aux cas attendus est de {rate}.</translation>
  </message>
  <message>
   <source>A risk counts as raised above {threshold} times that, which is {rate}.</source>
   <translation>Un risque est dit accru au-delà de {threshold} fois ce taux, soit {rate}.</translation>
  </message>
  <message>
   <source>The zones' rates differ no more than chance would make them.</source>
   <translation>Les taux des zones ne diffèrent pas plus que sous le seul effet du hasard.</translation>
  </message>
  <message>
   <source>The estimated risk is highest in {zone}, at {risk}.</source>
   <translation>Le risque estimé est le plus élevé dans {zone}, à {risk}.</translation>
  </message>
  <message>
   <source>The estimated relative risk is highest in {zone}, at {risk}.</source>
   <translation>Le risque relatif estimé est le plus élevé dans {zone}, à {risk}.</translation>
  </message>
  <message>
   <source>The whole 95% interval lies above {rate} in {raised} of the {zones} zones.</source>
   <translation>L'intervalle à 95 % est entièrement au-dessus de {rate} dans {raised} des {zones} zones.</translation>
  </message>
  <message>
   <source>Raw rate{unit}</source>
   <translation>Taux brut{unit}</translation>
  </message>
  <message>
   <source>Risk{unit} (95% interval)</source>
   <translation>Risque{unit} (intervalle à 95 %)</translation>
  </message>
  <message>
   <source>Raw ratio</source>
   <translation>Rapport brut</translation>
  </message>
  <message>
   <source>Relative risk (95% interval)</source>
   <translation>Risque relatif (intervalle à 95 %)</translation>
  </message>
  <message>
   <source>Zones, with the highest risk first</source>
   <translation>Zones, en commençant par le risque le plus élevé</translation>
  </message>
  <message>
   <source>The risk was estimated from {field} over {denominator} in {layer} by area-to-point Poisson kriging (after Goovaerts 2006), which draws the rate of a small population toward those of its neighbours.</source>
   <translation>Le risque a été estimé à partir de {field} rapporté à {denominator} dans {layer}, par krigeage de Poisson zone-à-point (d'après Goovaerts 2006), qui rapproche le taux d'une petite population de ceux de ses voisines.</translation>
  </message>
  <message>
   <source>Within zones, the population followed the pycnophylactic surface (Tobler 1979).</source>
   <translation>À l'intérieur des zones, la population suivait la surface pycnophylactique (Tobler 1979).</translation>
  </message>
  <message>
   <source>Within zones, the population followed the raster {raster}.</source>
   <translation>À l'intérieur des zones, la population suivait le raster {raster}.</translation>
  </message>
  <message>
   <source>Estimates were averaged over variograms, weighted by their restricted likelihood.</source>
   <translation>Les estimations ont été moyennées sur des variogrammes, pondérés par leur vraisemblance restreinte.</translation>
  </message>
  <message>
   <source>The log risk included {fields}, with slopes fitted together with the spatial effect by penalised quasi-likelihood.</source>
   <translation>Le log du risque incluait {fields}, avec des pentes ajustées conjointement à l'effet spatial par quasi-vraisemblance pénalisée.</translation>
  </message>
  <message>
   <source>Each zone's error is its 90% margin in {field}, in place of Poisson's.</source>
   <translation>L'erreur de chaque zone est sa marge à 90 % dans {field}, au lieu de celle de Poisson.</translation>
  </message>
  <message>
   <source>The 95% intervals and the probabilities come from a beta or gamma distribution with the kriged mean and variance, with no correction for multiple testing.</source>
   <translation>Les intervalles à 95 % et les probabilités proviennent d'une loi bêta ou gamma ayant la moyenne et la variance du krigeage, sans correction pour tests multiples.</translation>
  </message>
  <message>
   <source>Multiscalar potential</source>
   <translation>Potentiel multiscalaire</translation>
  </message>
  <message>
   <source>Grasland,Mathian,Vincent,Hypercarte,Stewart,population potential,multiscalar,multiscale,several scales,Gaussian neighbourhood,Gaussian neighborhood,distance decay,kernel density,smoothing,heatmap,population grid,accessibility</source>
   <translation>Grasland,Mathian,Vincent,Hypercarte,Stewart,multiscalar potential,potentiel de population,plusieurs échelles,voisinage gaussien,fonction d'interaction,densité par noyau,lissage,carte de chaleur,carroyage,accessibilité</translation>
  </message>
  <message>
   <source>Maps what lies around each place, weighted by distance, with a band for each span.</source>
   <translation>Cartographie ce qui entoure chaque lieu, pondéré par la distance, avec une bande par portée.</translation>
  </message>
  <message>
   <source>A density always depends on the size of the neighbourhood that it is measured in, so give several spans and step through the bands. Density is the potential of the count over that of the area, so it does not fade at the edge.</source>
   <translation>Une densité dépend toujours de la taille du voisinage dans lequel elle est mesurée : indiquez donc plusieurs portées et parcourez les bandes. La densité est le potentiel de l'effectif divisé par celui de la superficie, si bien qu'elle ne s'estompe pas au bord.</translation>
  </message>
  <message>
   <source>To compare two dates on different zones, align the second run to the first.</source>
   <translation>Pour comparer deux dates sur des zones différentes, alignez le second calcul sur le premier.</translation>
  </message>
  <message>
   <source>Density per km², or ratio</source>
   <translation>Densité par km², ou rapport</translation>
  </message>
  <message>
   <source>Potential</source>
   <translation>Potentiel</translation>
  </message>
  <message>
   <source>Share of the total</source>
   <translation>Part du total</translation>
  </message>
  <message>
   <source>Concentration index</source>
   <translation>Indice de concentration</translation>
  </message>
  <message>
   <source>The potential is the weighted count around each place. The concentration index is the density or ratio over that of the whole map, so 1 is average.</source>
   <translation>Le potentiel est l'effectif pondéré autour de chaque lieu. L'indice de concentration est la densité ou le rapport divisé par sa valeur sur toute la carte : 1 correspond donc à la moyenne.</translation>
  </message>
  <message>
   <source>For points, the land that densities are over. For polygons or a raster, it only clips.</source>
   <translation>Pour des points, le territoire auquel les densités sont rapportées. Pour des polygones ou un raster, ne sert qu'à découper.</translation>
  </message>
  <message>
   <source>In place of points or zones: a population grid or another raster of counts per pixel, in any CRS; or one of Isopleth's surfaces of a count, in any units.</source>
   <translation>À la place des points ou des zones : une grille de population ou un autre raster d'effectifs par pixel, dans n'importe quel SCR ; ou une surface d'effectifs d'Isopleth, dans n'importe quelle unité.</translation>
  </message>
  <message>
   <source>List several, as 5 km, 20 km. If not set, the minimum span; or for a raster, about a fiftieth of its width if that is longer.</source>
   <translation>Indiquez-en plusieurs, par exemple 5 km, 20 km. Par défaut, la portée minimale ; ou, pour un raster, environ un cinquantième de sa largeur si c'est plus long.</translation>
  </message>
  <message>
   <source>Arrows toward where the count lies, and up the density or ratio.</source>
   <translation>Des flèches dirigées vers là où se trouve l'effectif, et dans le sens où la densité ou le rapport augmente.</translation>
  </message>
  <message>
   <source>Points or zones</source>
   <translation>Points ou zones</translation>
  </message>
  <message>
   <source>A zone's count is spread over it.</source>
   <translation>L'effectif d'une zone est réparti sur celle-ci.</translation>
  </message>
  <message>
   <source>Count</source>
   <translation>Effectif</translation>
  </message>
  <message>
   <source>If not set, each point counts as 1.</source>
   <translation>Par défaut, chaque point compte pour 1.</translation>
  </message>
  <message>
   <source>A second count, for a ratio.</source>
   <translation>Un second effectif, pour un rapport.</translation>
  </message>
  <message>
   <source>Raster of counts</source>
   <translation>Raster d'effectifs</translation>
  </message>
  <message>
   <source>Measure</source>
   <translation>Mesure</translation>
  </message>
  <message>
   <source>Study area</source>
   <translation>Zone d'étude</translation>
  </message>
  <message>
   <source>A band for each span, rising.</source>
   <translation>Une bande par portée, en ordre croissant.</translation>
  </message>
  <message>
   <source>Vectors</source>
   <translation>Vecteurs</translation>
  </message>
  <message>
   <source>Smallest supported span, in metres</source>
   <translation>Plus petite portée admissible, en mètres</translation>
  </message>
  <message>
   <source>span {span} m</source>
   <translation>portée {span} m</translation>
  </message>
  <message>
   <source>Potential of {subject} at {spans}</source>
   <translation>Potentiel de {subject} à {spans}</translation>
  </message>
  <message>
   <source>Span {span}</source>
   <translation>Portée de {span}</translation>
  </message>
  <message>
   <source>ratio</source>
   <translation>rapport</translation>
  </message>
  <message>
   <source>potential</source>
   <translation>potentiel</translation>
  </message>
  <message>
   <source>share</source>
   <translation>part</translation>
  </message>
  <message>
   <source>concentration</source>
   <translation>concentration</translation>
  </message>
  <message>
   <source>span {span}</source>
   <translation>portée {span}</translation>
  </message>
  <message>
   <source>Gradient of {subject}</source>
   <translation>Gradient de {subject}</translation>
  </message>
  <message>
   <source>Set either {layer} or {raster}, but not both.</source>
   <translation>Indiquez soit {layer}, soit {raster}, mais pas les deux.</translation>
  </message>
  <message>
   <source>There are no counts to map. Set either {layer} or {raster}.</source>
   <translation>Il n'y a aucun effectif à cartographier. Indiquez soit {layer}, soit {raster}.</translation>
  </message>
  <message>
   <source>{denominator} is a field of {layer}, so it cannot be used with {raster}. For a ratio of two rasters, map the potential of each on one grid, and divide one by the other.</source>
   <translation>{denominator} est un champ de {layer}, et ne peut donc pas servir avec {raster}. Pour le rapport de deux rasters, calculez le potentiel de chacun sur une même grille, puis divisez l'un par l'autre.</translation>
  </message>
  <message>
   <source>{parameter} is ignored, because {other} is set.</source>
   <translation>Le paramètre {parameter} est ignoré, car {other} est défini.</translation>
  </message>
  <message>
   <source>Polygons need {parameter}.</source>
   <translation>Les polygones nécessitent le paramètre {parameter}.</translation>
  </message>
  <message>
   <source>Pycnophylactic interpolation</source>
   <translation>Interpolation pycnophylactique</translation>
  </message>
  <message>
   <source>Tobler,pycnophylactic,pycno,mass-preserving,volume-preserving,areal interpolation,disaggregation,disaggregate,downscaling,density surface,population,census,smoothing,Laplacian,biharmonic,barriers,zone means,rate,polygon to raster</source>
   <translation>Tobler,pycnophylactic,pycno,conservation de la masse,conservation du volume,interpolation zonale,désagrégation,descente d'échelle,surface de densité,population,recensement,lissage,laplacien,biharmonique,barrières,moyennes zonales,taux,polygone vers raster</translation>
  </message>
  <message>
   <source>Makes a smooth density raster that adds back up to every zone's count.</source>
   <translation>Crée un raster de densité lisse dont la somme redonne l'effectif de chaque zone.</translation>
  </message>
  <message>
   <source>Choose a polygon layer and a field of counts, such as people or births. The result is the smoothest surface that keeps each count inside its own zone (Tobler, 1979).</source>
   <translation>Choisissez une couche de polygones et un champ d'effectifs, tels que des habitants ou des naissances. Le résultat est la surface la plus lisse qui conserve chaque effectif dans sa propre zone (Tobler, 1979).</translation>
  </message>
  <message>
   <source>It can also make a surface of averages, such as income, whose mean over each zone is the zone's value. Barriers and a maximum are among the advanced parameters.</source>
   <translation>Il peut aussi produire une surface à partir de moyennes, telles que le revenu, dont la moyenne sur chaque zone est la valeur de la zone. Les barrières et un maximum figurent parmi les paramètres avancés.</translation>
  </message>
  <message>
   <source>Smoothing removes the steps at borders, but it cannot know where people really live within a zone. For that, use the dasymetric surface.</source>
   <translation>Le lissage supprime les sauts aux frontières, mais ne peut pas savoir où la population vit réellement dans une zone. Pour cela, utilisez la surface dasymétrique.</translation>
  </message>
  <message>
   <source>Denominator, for a rate</source>
   <translation>Dénominateur, pour un taux</translation>
  </message>
  <message>
   <source>A second count, such as the people at risk. The output is then a smooth rate that, times the denominator's own surface, gives each zone's count.</source>
   <translation>Un second effectif, tel que la population à risque. La sortie est alors un taux lisse qui, multiplié par la surface propre au dénominateur, redonne l'effectif de chaque zone.</translation>
  </message>
  <message>
   <source>Smoothness</source>
   <translation>Type de lissage</translation>
  </message>
  <message>
   <source>Laplacian keeps slopes small. Biharmonic keeps curvature small: its hills are rounder, and it takes longer.</source>
   <translation>Le laplacien limite les pentes. Le biharmonique limite la courbure : ses collines sont plus arrondies et le calcul est plus long.</translation>
  </message>
  <message>
   <source>Laplacian</source>
   <translation>Laplacien</translation>
  </message>
  <message>
   <source>Biharmonic</source>
   <translation>Biharmonique</translation>
  </message>
  <message>
   <source>Zero gradient suits a study area cut out of a larger one. Zero density suits one surrounded by water or empty land.</source>
   <translation>Le gradient nul convient à une zone d'étude découpée dans une plus grande. La densité nulle convient à une zone entourée d'eau ou de terres inhabitées.</translation>
  </message>
  <message>
   <source>Zero gradient</source>
   <translation>Gradient nul</translation>
  </message>
  <message>
   <source>Barriers</source>
   <translation>Barrières</translation>
  </message>
  <message>
   <source>Lines or polygons, such as rivers, railways or borders. Nothing is smoothed across a line or an outline, so the surface may step there. A part of a zone that is cut off gets its share by area, as an island does.</source>
   <translation>Lignes ou polygones, tels que des rivières, des voies ferrées ou des frontières. Rien n'est lissé à travers une ligne ou un contour, si bien que la surface peut y présenter un saut. Une partie de zone ainsi isolée reçoit sa part selon sa superficie, comme une île.</translation>
  </message>
  <message>
   <source>Tolerance</source>
   <translation>Tolérance</translation>
  </message>
  <message>
   <source>How close to the smoothest surface is close enough, as a relative L2 distance. Zone totals are exact at any tolerance.</source>
   <translation>L'écart acceptable à la surface la plus lisse, en distance L2 relative. Les totaux par zone sont exacts quelle que soit la tolérance.</translation>
  </message>
  <message>
   <source>Reached the tolerance</source>
   <translation>Tolérance atteinte</translation>
  </message>
  <message>
   <source>Move counts to other zones</source>
   <translation>Transférer des effectifs vers d'autres zones</translation>
  </message>
  <message>
   <source>reaggregate,areal interpolation,area weighting,apportion,crosswalk,catchment,census,apportionment,people in a buffer,exposed population,redistricting,summarize within</source>
   <translation>réagréger,interpolation surfacique,pondération surfacique,ventiler,table de passage,zone de chalandise,recensement,ventilation,population dans un tampon,population exposée,redécoupage</translation>
  </message>
  <message>
   <source>Estimates counts for other polygons, such as new tracts or catchments.</source>
   <translation>Estime des effectifs pour d'autres polygones, tels que de nouveaux secteurs de recensement ou des zones de desserte.</translation>
  </message>
  <message>
   <source>Each target gets its share of every source zone that it overlaps. Overlapping targets are each counted in full, and what falls in no target is reported.</source>
   <translation>Chaque cible reçoit sa part de chaque zone source qu'elle chevauche. Les cibles qui se chevauchent sont chacune comptées en entier, et ce qui ne tombe dans aucune cible est signalé.</translation>
  </message>
  <message>
   <source>The field 'covered' is the fraction of the target that lies in a source. A target that touches no source gets NULL.</source>
   <translation>Le champ 'covered' est la fraction de la cible située dans une source. Une cible qui ne touche aucune source reçoit NULL.</translation>
  </message>
  <message>
   <source>Add land cover, buildings or a population grid for a far better answer. The log ends with how many are inside the targets in all.</source>
   <translation>Ajoutez une occupation du sol, des bâtiments ou une grille de population pour une bien meilleure réponse. Le journal se termine par l'effectif total situé dans les cibles.</translation>
  </message>
  <message>
   <source>How a count is spread within its zone. Area weighting spreads it evenly; a surface leans it toward denser neighbours.</source>
   <translation>La façon dont un effectif est réparti dans sa zone. La pondération surfacique le répartit uniformément ; une surface le déplace vers les voisines plus denses.</translation>
  </message>
  <message>
   <source>Totals to share out, such as people or households. A margin of error among them, such as TOTAL_M beside TOTAL_E, is combined as one.</source>
   <translation>Les totaux à répartir, tels que des personnes ou des ménages. Une marge d'erreur parmi eux, comme TOTAL_M à côté de TOTAL_E, est combinée comme telle.</translation>
  </message>
  <message>
   <source>As percentages of</source>
   <translation>En pourcentage de</translation>
  </message>
  <message>
   <source>A total, such as the population. Each count is also given as a percentage of it, with a margin of error and an interval if the count has them.</source>
   <translation>Un total, tel que la population. Chaque effectif est aussi donné en pourcentage de ce total, avec une marge d'erreur et un intervalle si l'effectif en a.</translation>
  </message>
  <message>
   <source>Levels that must not be summed, such as income or a percentage.</source>
   <translation>Niveaux qui ne doivent pas être additionnés, tels qu'un revenu ou un pourcentage.</translation>
  </message>
  <message>
   <source>Weight averages by</source>
   <translation>Pondérer les moyennes par</translation>
  </message>
  <message>
   <source>The count that the levels describe, such as households. If not set, area.</source>
   <translation>L'effectif que décrivent les niveaux, tel que les ménages. Par défaut, la superficie.</translation>
  </message>
  <message>
   <source>Round counts to whole numbers</source>
   <translation>Arrondir les effectifs à des entiers</translation>
  </message>
  <message>
   <source>Rounds up or down so that totals still add up.</source>
   <translation>Arrondit par excès ou par défaut de sorte que les totaux restent justes.</translation>
  </message>
  <message>
   <source>Add 90% intervals</source>
   <translation>Ajouter des intervalles à 90%</translation>
  </message>
  <message>
   <source>Each count and percentage gets a lower and an upper bound, from a simulation of where people live within the sources. It includes any margin of error.</source>
   <translation>Chaque effectif et chaque pourcentage reçoit une borne inférieure et une borne supérieure, tirées d'une simulation de la répartition des gens dans les zones sources. L'éventuelle marge d'erreur y est incluse.</translation>
  </message>
  <message>
   <source>Targets with estimates</source>
   <translation>Cibles avec estimations</translation>
  </message>
  <message>
   <source>Every target with its attributes, the new fields and 'covered'.</source>
   <translation>Chaque cible avec ses attributs, les nouveaux champs et 'covered'.</translation>
  </message>
  <message>
   <source>Crosswalk</source>
   <translation>Table de passage</translation>
  </message>
  <message>
   <source>Each source's share in each target, to move further tables by a join.</source>
   <translation>La part de chaque source dans chaque cible, pour transférer d'autres tables par jointure.</translation>
  </message>
  <message>
   <source>A page with the answer, the map, a table by target and the method.</source>
   <translation>Une page avec la réponse, la carte, un tableau par cible et la méthode.</translation>
  </message>
  <message>
   <source>Count that lies in no target</source>
   <translation>Effectif situé hors de toute cible</translation>
  </message>
  <message>
   <source>{field} in the target zones</source>
   <translation>{field} dans les zones cibles</translation>
  </message>
  <message>
   <source>{field} within {distance} of {layer}</source>
   <translation>{field} à moins de {distance} de {layer}</translation>
  </message>
  <message>
   <source>Addresses, census blocks, roads or buildings, which may be the targets themselves. Counts follow them exactly, and the method serves only where a source has none.</source>
   <translation>Adresses, îlots, routes ou bâtiments, qui peuvent être les cibles elles-mêmes. Les effectifs les suivent exactement, et la méthode ne sert que là où une source n'en a pas.</translation>
  </message>
  <message>
   <source>Such as dwellings. If not set, the number of points, the length or the area.</source>
   <translation>Par exemple les logements. Par défaut, le nombre de points, la longueur ou la superficie.</translation>
  </message>
  <message>
   <source>Layer of weights</source>
   <translation>Couche de poids</translation>
  </message>
  <message>
   <source>Weight of each feature</source>
   <translation>Poids de chaque entité</translation>
  </message>
  <message>
   <source>Every field follows this one's surface, so parts stay within their whole. If not set, the best estimate follows the largest count, and other surfaces take each field apart.</source>
   <translation>Chaque champ suit la surface de celui-ci, si bien que les parties restent dans leur tout. Par défaut, la meilleure estimation suit le plus grand effectif, et les autres surfaces traitent chaque champ à part.</translation>
  </message>
  <message>
   <source>A survey's margins. Each goes with the count or the average that it is named after, as TOTAL_M is after TOTAL_E; or else they go in the same order.</source>
   <translation>Les marges d'une enquête. Chacune va avec l'effectif ou la moyenne dont elle porte le nom, comme TOTAL_M avec TOTAL_E ; sinon, elles suivent le même ordre.</translation>
  </message>
  <message>
   <source>Text, such as a party. Each target gets its leading one, and its share.</source>
   <translation>Du texte, tel qu'un parti. Chaque cible reçoit la catégorie dominante et sa part.</translation>
  </message>
  <message>
   <source>Names the features in the crosswalk and the report. Default: the feature id.</source>
   <translation>Nomme les entités dans la table de passage et le rapport. Par défaut : l'identifiant de l'entité.</translation>
  </message>
  <message>
   <source>Count that the others follow</source>
   <translation>Effectif que suivent les autres</translation>
  </message>
  <message>
   <source>Margins of error</source>
   <translation>Marges d'erreur</translation>
  </message>
  <message>
   <source>Fields</source>
   <translation>Champs</translation>
  </message>
  <message>
   <source>Id of the sources</source>
   <translation>Identifiant des sources</translation>
  </message>
  <message>
   <source>Id of the targets</source>
   <translation>Identifiant des cibles</translation>
  </message>
  <message>
   <source>That percentage uses only the sources that have both values.</source>
   <translation>Ce pourcentage ne porte que sur les sources qui ont les deux valeurs.</translation>
  </message>
  <message>
   <source>Also inside: {figures}.</source>
   <translation>Également à l'intérieur : {figures}.</translation>
  </message>
  <message>
   <source>All {total} in {field} are inside the targets. The survey's 90% interval for that total is {lower} to {upper}.</source>
   <translation>Les {total} de {field} sont tous dans les cibles. L'intervalle à 90 % de l'enquête pour ce total va de {lower} à {upper}.</translation>
  </message>
  <message>
   <source>All {total} in {field} are inside the targets.</source>
   <translation>Les {total} de {field} sont tous dans les cibles.</translation>
  </message>
  <message>
   <source>Of {total} in {field}, {inside} are inside the targets, counting overlaps once (90% interval: {lower} to {upper}), and {outside} are outside.</source>
   <translation>Sur {total} dans {field}, {inside} se trouvent dans les cibles, les chevauchements comptant une fois (intervalle à 90 % : de {lower} à {upper}), et {outside} en dehors.</translation>
  </message>
  <message>
   <source>Of {total} in {field}, {inside} are inside the targets, counting overlaps once, and {outside} are outside.</source>
   <translation>Sur {total} dans {field}, {inside} se trouvent dans les cibles, les chevauchements comptant une fois, et {outside} en dehors.</translation>
  </message>
  <message>
   <source>Inside the targets, {field} comes to {count}, or {percent}% of {whole} (90% interval: {lower}% to {upper}%).</source>
   <translation>Dans les cibles, {field} s'élève à {count}, soit {percent} % de {whole} (intervalle à 90 % : {lower} % à {upper} %).</translation>
  </message>
  <message>
   <source>Inside the targets, {field} comes to {count}, or {percent}% of {whole}.</source>
   <translation>Dans les cibles, {field} s'élève à {count}, soit {percent} % de {whole}.</translation>
  </message>
  <message>
   <source>{count} in {field}</source>
   <translation>{count} dans {field}</translation>
  </message>
  <message>
   <source>{count} in {field} ({percent}%)</source>
   <translation>{count} dans {field} ({percent} %)</translation>
  </message>
  <message>
   <source>Field {field} of {layer} has repeated or missing values, so a join on the crosswalk will not tell those zones apart.</source>
   <translation>Le champ {field} de {layer} a des valeurs répétées ou manquantes : une jointure sur la table de passage ne distinguera pas ces zones.</translation>
  </message>
  <message>
   <source>{field} as a percentage of {whole}</source>
   <translation>{field} en pourcentage de {whole}</translation>
  </message>
  <message>
   <source>Area covered by the sources</source>
   <translation>Surface couverte par les sources</translation>
  </message>
  <message>
   <source>Share of the leading {field}</source>
   <translation>Part de la catégorie dominante de {field}</translation>
  </message>
  <message>
   <source>{subject}: no target has a value.</source>
   <translation>{subject} : aucune cible n'a de valeur.</translation>
  </message>
  <message>
   <source>{subject} is {value} in every target that has a value.</source>
   <translation>{subject} vaut {value} dans chaque cible qui a une valeur.</translation>
  </message>
  <message>
   <source>{subject} ranges from {lowest} in {bottom} to {highest} in {top}.</source>
   <translation>{subject} va de {lowest} dans {bottom} à {highest} dans {top}.</translation>
  </message>
  <message>
   <source>Choose at least one field in {counts} or {averages}.</source>
   <translation>Choisissez au moins un champ dans {counts} ou {averages}.</translation>
  </message>
  <message>
   <source>The polygons that you want numbers for, in any CRS. With a buffer, they may also be points or lines.</source>
   <translation>Les polygones pour lesquels vous voulez des chiffres, dans n'importe quel SCR. Avec un tampon, ce peut être aussi des points ou des lignes.</translation>
  </message>
  <message>
   <source>Counts what lies within this distance of each target, in metres on the ground whatever the layer's CRS. The output then holds the buffers.</source>
   <translation>Compte ce qui se trouve dans cette distance autour de chaque cible, en mètres sur le terrain quel que soit le SCR de la couche. La sortie contient alors les tampons.</translation>
  </message>
  <message>
   <source>Gives the whole of each source to the targets that touch it, so that no count is lost where the borders of the two layers differ by slivers. Do not tick it if the targets are meant to leave part of a source out.</source>
   <translation>Attribue la totalité de chaque source aux cibles qui la touchent, afin qu'aucun effectif ne soit perdu là où les limites des deux couches diffèrent par de fines lamelles. Ne pas cocher si les cibles doivent laisser de côté une partie d'une source.</translation>
  </message>
  <message>
   <source>A count that is already known for the targets and resembles yours, such as dwellings, voters or an earlier census. Each source is shared among its targets in proportion to it, which usually gains more than any ancillary layer.</source>
   <translation>Un effectif déjà connu pour les zones cibles et proche du vôtre, tel que les logements, les électeurs ou un recensement antérieur. Chaque source est répartie entre ses cibles en proportion, ce qui apporte en général plus que toute couche auxiliaire.</translation>
  </message>
  <message>
   <source>Tick this if the targets are census tracts, blocks or precincts, which are drawn small where people are dense. Do not tick it for municipalities, buffers or a grid.</source>
   <translation>À cocher si les cibles sont des secteurs de recensement, des îlots ou des bureaux de vote, tracés plus petits là où la population est dense. Ne pas cocher pour des communes, des zones tampons ou un carroyage.</translation>
  </message>
  <message>
   <source>Related count in the targets</source>
   <translation>Effectif apparenté dans les cibles</translation>
  </message>
  <message>
   <source>Assume similar populations</source>
   <translation>Supposer des populations semblables</translation>
  </message>
  <message>
   <source>Keep the sources' totals</source>
   <translation>Conserver les totaux des sources</translation>
  </message>
  <message>
   <source>Buffer around the targets</source>
   <translation>Tampon autour des cibles</translation>
  </message>
  <message>
   <source>{parameter} must be between 0 and {longest}.</source>
   <translation>{parameter} doit être compris entre 0 et {longest}.</translation>
  </message>
  <message>
   <source>{parameter} cannot be drawn in {crs} around {features}. Check the distance and the layer's CRS.</source>
   <translation>{parameter} ne peut pas être tracé dans {crs} autour de {features}. Vérifiez la distance et le SCR de la couche.</translation>
  </message>
  <message>
   <source>{parameter} is a field of {layer}, which is not set.</source>
   <translation>{parameter} est un champ de {layer}, qui n'est pas renseigné.</translation>
  </message>
  <message>
   <source>{layer} is a surface of counts. If it was made from these same zones, the intervals are far too narrow. Give the dasymetric surface's learned weights instead.</source>
   <translation>{layer} est une surface d'effectifs. Si elle provient de ces mêmes zones, les intervalles sont bien trop étroits. Donnez plutôt les poids appris par la surface dasymétrique.</translation>
  </message>
  <message>
   <source>{field} looks like floors, but it is taken as each feature's whole weight, so a large building gets no more than a small one. Give the layer as {buildings}, with {floors}.</source>
   <translation>{field} ressemble à un nombre d'étages, mais sert de poids total à chaque entité : un grand bâtiment ne reçoit donc pas plus qu'un petit. Donnez la couche comme {buildings}, avec {floors}.</translation>
  </message>
  <message>
   <source>The targets are the areas within {distance} of the features of {layer}.</source>
   <translation>Les cibles sont les surfaces situées à moins de {distance} des entités de {layer}.</translation>
  </message>
  <message>
   <source>Rows in the crosswalk, one for each overlap of a source and a target: {count}.</source>
   <translation>Lignes de la table de passage, une par intersection d'une source et d'une cible : {count}.</translation>
  </message>
  <message>
   <source>Sources</source>
   <translation>Zones sources</translation>
  </message>
  <message>
   <source>Where a target cuts through source zones, its figures are estimates, which can be far off for a small target. For their 90% intervals, turn on {parameter}.</source>
   <translation>Lorsqu'une cible recoupe des zones sources, ses chiffres sont des estimations, parfois très inexactes pour une petite cible. Pour leurs intervalles à 90 %, activez {parameter}.</translation>
  </message>
  <message>
   <source>Targets, from the highest to the lowest: {field}</source>
   <translation>Cibles, de la valeur la plus haute à la plus basse : {field}</translation>
  </message>
  <message>
   <source>Further fields of the same targets</source>
   <translation>Autres champs des mêmes cibles</translation>
  </message>
  <message>
   <source>The output layer has the remaining fields.</source>
   <translation>Les autres champs figurent dans la couche en sortie.</translation>
  </message>
  <message>
   <source>In the sources</source>
   <translation>Dans les sources</translation>
  </message>
  <message>
   <source>Inside the targets</source>
   <translation>Dans les cibles</translation>
  </message>
  <message>
   <source>90% interval</source>
   <translation>Intervalle à 90 %</translation>
  </message>
  <message>
   <source>% of {field}</source>
   <translation>% de {field}</translation>
  </message>
  <message>
   <source>Outside</source>
   <translation>En dehors</translation>
  </message>
  <message>
   <source>All targets together</source>
   <translation>Ensemble des cibles</translation>
  </message>
  <message>
   <source>The percentages of {fields} use only the sources that have both values.</source>
   <translation>Les pourcentages de {fields} ne portent que sur les sources qui ont les deux valeurs.</translation>
  </message>
  <message>
   <source>Its share</source>
   <translation>Sa part</translation>
  </message>
  <message>
   <source>{field} (90% interval)</source>
   <translation>{field} (intervalle à 90 %)</translation>
  </message>
  <message>
   <source>Values were transferred from {sources} to {targets} by areal interpolation.</source>
   <translation>Les valeurs ont été transférées de {sources} vers {targets} par interpolation zonale.</translation>
  </message>
  <message>
   <source>Values were transferred from {sources} to buffers of {distance} around {targets} by areal interpolation.</source>
   <translation>Les valeurs ont été transférées de {sources} vers des tampons de {distance} autour de {targets} par interpolation zonale.</translation>
  </message>
  <message>
   <source>Averages of {fields} were weighted by area.</source>
   <translation>Les moyennes de {fields} ont été pondérées par la surface.</translation>
  </message>
  <message>
   <source>Averages of {fields} were weighted by {weight}.</source>
   <translation>Les moyennes de {fields} ont été pondérées par {weight}.</translation>
  </message>
  <message>
   <source>The median was interpolated within the classes of the transferred counts. In an open top class, it is given as that class's lower edge.</source>
   <translation>La médiane a été interpolée dans les classes des effectifs transférés. Dans une classe supérieure ouverte, sa borne inférieure est donnée.</translation>
  </message>
  <message>
   <source>A target's category is the one with most of its population, or else its area.</source>
   <translation>La catégorie d'une cible est celle qui regroupe la plus grande part de sa population, ou à défaut de sa surface.</translation>
  </message>
  <message>
   <source>Margins of error (±) were combined as a root sum of squares. They describe the survey's sampling error alone, and not the error of the interpolation.</source>
   <translation>Les marges d'erreur (±) ont été combinées par la racine de la somme des carrés. Elles ne décrivent que l'erreur d'échantillonnage, et non celle de l'interpolation.</translation>
  </message>
  <message>
   <source>The 90% intervals come from a simulation of where the counts lie within the source zones, and include any margins of error. Where targets overlap, each is counted in full, but the total counts the overlap once.</source>
   <translation>Les intervalles à 90 % proviennent d'une simulation de la répartition des effectifs dans les zones sources et incluent les éventuelles marges d'erreur. Les cibles qui se chevauchent sont chacune comptées en entier, mais le total ne compte le chevauchement qu'une fois.</translation>
  </message>
  <message>
   <source>That served only for zones without features of {layer}. Elsewhere, the count was divided in proportion to those features.</source>
   <translation>Cela ne vaut que pour les zones sans entité de {layer}. Ailleurs, l'effectif a été réparti au prorata de ces entités.</translation>
  </message>
  <message>
   <source>The shares were then adjusted to the targets' known values of {field}.</source>
   <translation>Les parts ont ensuite été ajustées aux valeurs connues de {field} dans les cibles.</translation>
  </message>
  <message>
   <source>The targets were assumed to have similar populations.</source>
   <translation>Les cibles ont été supposées avoir des populations semblables.</translation>
  </message>
  <message>
   <source>Each source's whole count was given to the targets that touch it.</source>
   <translation>L'effectif entier de chaque source a été attribué aux cibles qui la touchent.</translation>
  </message>
  <message>
   <source>area weighting</source>
   <translation>pondération surfacique</translation>
  </message>
  <message>
   <source>pycnophylactic interpolation (Tobler 1979)</source>
   <translation>interpolation pycnophylactique (Tobler 1979)</translation>
  </message>
  <message>
   <source>the density of a diffusion cartogram (Gastner et al. 2022)</source>
   <translation>la densité d'un cartogramme de diffusion (Gastner et al. 2022)</translation>
  </message>
  <message>
   <source>area-to-point kriging (Yoo et al. 2010)</source>
   <translation>krigeage surface-point (Yoo et al. 2010)</translation>
  </message>
  <message>
   <source>Within each zone, the count was distributed by {method}.</source>
   <translation>Dans chaque zone, l'effectif a été réparti par {method}.</translation>
  </message>
  <message>
   <source>High and low regions from zones</source>
   <translation>Régions hautes et basses à partir de zones</translation>
  </message>
  <message>
   <source>Massey,regionalisation,regionalization,regionalise,regionalize,shape neighbourhoods,shape neighborhoods,curvature,hot spots,hotspots,cold spots,disease clusters,choropleth,scan statistic,significance</source>
   <translation>Massey,régionalisation,shape neighbourhoods,voisinages de forme,courbure,points chauds,points froids,agrégats de cas,choroplèthe,statistique de balayage,significativité</translation>
  </message>
  <message>
   <source>Turns a choropleth into high and low regions, with no class breaks to choose.</source>
   <translation>Transforme une carte choroplèthe en régions hautes et basses, sans bornes de classes à choisir.</translation>
  </message>
  <message>
   <source>The levels are smoothed, and the surface is split by its shape: domes are very high, bowls very low, and saddles high or low. A longer smoothing distance gives fewer, larger regions.</source>
   <translation>Les niveaux sont lissés, puis la surface est découpée selon sa forme : les dômes sont très hauts, les cuvettes très basses, et les cols hauts ou bas. Une distance de lissage plus longue donne des régions moins nombreuses et plus grandes.</translation>
  </message>
  <message>
   <source>High means above its surroundings, so even pure noise has high regions. With simulations, the places that pass a test against chance are drawn strong.</source>
   <translation>Haut signifie au-dessus des environs : même le bruit pur a donc des régions hautes. Avec des simulations, les lieux qui passent un test contre le hasard sont en couleurs vives.</translation>
  </message>
  <message>
   <source>Names of the zones</source>
   <translation>Noms des zones</translation>
  </message>
  <message>
   <source>To name each region by. If not set, a field such as name.</source>
   <translation>Pour nommer chaque région. À défaut, un champ tel que name.</translation>
  </message>
  <message>
   <source>The clusters of whole zones that pass the test. It is made whenever there are simulations.</source>
   <translation>Les agrégats de zones entières qui passent le test. Cette couche est produite dès qu’il y a des simulations.</translation>
  </message>
  <message>
   <source>The smoothed level.</source>
   <translation>Le niveau lissé.</translation>
  </message>
  <message>
   <source>A page that lists the evidence and the regions.</source>
   <translation>Une page qui liste les écarts établis et les régions.</translation>
  </message>
  <message>
   <source>Monte Carlo simulations, which give each region a p-value. Cases with a denominator are redistributed in proportion to it, and any other values are permuted among the zones. It takes 20 or more to reach a p-value under 0.05; 0 gives none.</source>
   <translation>Des simulations de Monte-Carlo, qui donnent une valeur p à chaque région. Les cas avec dénominateur sont redistribués en proportion de celui-ci, et les autres valeurs sont permutées entre les zones. Il en faut au moins 20 pour une valeur p inférieure à 0,05 ; 0 n'en donne aucune.</translation>
  </message>
  <message>
   <source>Simulations of chance</source>
   <translation>Simulations du hasard</translation>
  </message>
  <message>
   <source>Evidence, {subject}</source>
   <translation>Écarts établis, {subject}</translation>
  </message>
  <message>
   <source>Regions of {subject}</source>
   <translation>Régions de {subject}</translation>
  </message>
  <message>
   <source>above the overall level, p under 0.05</source>
   <translation>au-dessus du niveau global, p sous 0,05</translation>
  </message>
  <message>
   <source>below the overall level, p under 0.05</source>
   <translation>sous le niveau global, p sous 0,05</translation>
  </message>
  <message>
   <source>The smoothing distance is {h}.</source>
   <translation>La distance de lissage est de {h}.</translation>
  </message>
  <message>
   <source>Domes and bowls, not tested against chance</source>
   <translation>Dômes et cuvettes, sans test contre le hasard</translation>
  </message>
  <message>
   <source>Places that pass the test</source>
   <translation>Lieux qui passent le test</translation>
  </message>
  <message>
   <source>High</source>
   <translation>Haut</translation>
  </message>
  <message>
   <source>Low</source>
   <translation>Bas</translation>
  </message>
  <message>
   <source>Each p-value is corrected for looking everywhere on the map. The places were chosen for standing out, so their true levels are likely to be less extreme.</source>
   <translation>Chaque valeur p tient compte de la recherche sur toute la carte. Ces lieux ont été choisis parce qu'ils ressortent : leur vrai niveau est sans doute moins extrême.</translation>
  </message>
  <message>
   <source>Domes and bowls with a p-value under 0.05</source>
   <translation>Dômes et cuvettes dont la valeur p est sous 0,05</translation>
  </message>
  <message>
   <source>A region's p-value speaks for its best point, not for all of it.</source>
   <translation>La valeur p d'une région vaut pour son meilleur point, pas pour toute la région.</translation>
  </message>
  <message>
   <source>Expected is the denominator times the whole map's rate. A zone that lies partly inside a dome or bowl counts by that share of its area, so their counts need not be whole.</source>
   <translation>L’effectif attendu est le dénominateur multiplié par le taux de toute la carte. Une zone en partie comprise dans un dôme ou une cuvette compte pour cette part de sa surface ; leurs effectifs ne sont donc pas forcément entiers.</translation>
  </message>
  <message>
   <source>There are none.</source>
   <translation>Il n'y en a pas.</translation>
  </message>
  <message>
   <source>Main zones</source>
   <translation>Zones principales</translation>
  </message>
  <message>
   <source>Observed</source>
   <translation>Observés</translation>
  </message>
  <message>
   <source>Expected</source>
   <translation>Attendus</translation>
  </message>
  <message>
   <source>Ratio</source>
   <translation>Rapport</translation>
  </message>
  <message>
   <source>p-value</source>
   <translation>Valeur p</translation>
  </message>
  <message>
   <source>Mean level</source>
   <translation>Niveau moyen</translation>
  </message>
  <message>
   <source>Level</source>
   <translation>Niveau</translation>
  </message>
  <message>
   <source>The layer has {count} more.</source>
   <translation>La couche en a {count} de plus.</translation>
  </message>
  <message>
   <source>Regularisation of a rate or average</source>
   <translation>Régularisation d'un taux ou d'une moyenne</translation>
  </message>
  <message>
   <source>Massey,regularisation,regularization,regularised,regularized,kernel smoothing,choropleth,percentage,average,level,intensive variable,Green's theorem</source>
   <translation>Massey,regularisation,régularisation,lissage par noyau,choroplèthe,pourcentage,moyenne,variable intensive,théorème de Green</translation>
  </message>
  <message>
   <source>Smooths a choropleth of rates or levels, using each polygon's whole shape.</source>
   <translation>Lisse une carte choroplèthe de taux ou de niveaux, en utilisant la forme entière de chaque polygone.</translation>
  </message>
  <message>
   <source>Each cell is a weighted mean of all the zones, by how much of each lies near it (Massey's regularisation). Holes and multipart zones count as they lie.</source>
   <translation>Chaque cellule est une moyenne de toutes les zones, pondérée par la part de chacune située à proximité (régularisation de Massey). Les trous et les zones en plusieurs parties sont pris en compte tels quels.</translation>
  </message>
  <message>
   <source>It does not keep totals. For counts, use the pycnophylactic surface.</source>
   <translation>Les totaux ne sont pas conservés. Pour des effectifs, utilisez la surface pycnophylactique.</translation>
  </message>
  <message>
   <source>North Carolina births</source>
   <translation>Naissances en Caroline du Nord</translation>
  </message>
  <message>
   <source>River town blocks (invented)</source>
   <translation>Îlots de la ville fluviale (fictive)</translation>
  </message>
  <message>
   <source>River town roads (invented)</source>
   <translation>Routes de la ville fluviale (fictive)</translation>
  </message>
  <message>
   <source>River town clinics (invented)</source>
   <translation>Cabinets de la ville fluviale (fictive)</translation>
  </message>
  <message>
   <source>Olinda vegetation index</source>
   <translation>Olinda, indice de végétation</translation>
  </message>
  <message>
   <source>Olinda land cover</source>
   <translation>Olinda, occupation du sol</translation>
  </message>
  <message>
   <source>Olinda sectors</source>
   <translation>Olinda, secteurs</translation>
  </message>
  <message>
   <source>Olinda neighbourhoods</source>
   <translation>Olinda, quartiers</translation>
  </message>
  <message>
   <source>North Carolina counties</source>
   <translation>Comtés de Caroline du Nord</translation>
  </message>
  <message>
   <source>water</source>
   <translation>eau</translation>
  </message>
  <message>
   <source>built or bare</source>
   <translation>bâti ou nu</translation>
  </message>
  <message>
   <source>mixed</source>
   <translation>mixte</translation>
  </message>
  <message>
   <source>green</source>
   <translation>végétation</translation>
  </message>
  <message>
   <source>Shape neighbourhoods of a raster</source>
   <translation>Voisinages de forme d'un raster</translation>
  </message>
  <message>
   <source>Massey,shape neighbourhoods,shape neighborhoods,Gaussian curvature,mean curvature,convex,concave,elliptic,hyperbolic,high and low regions,landform,hot spots,hotspots,DEM</source>
   <translation>Massey,shape neighbourhoods,voisinages de forme,courbure de Gauss,courbure moyenne,convexe,concave,elliptique,hyperbolique,régions hautes et basses,forme du relief,points chauds,MNE</translation>
  </message>
  <message>
   <source>Classes each cell of any surface as a dome, a bowl or one of two saddles.</source>
   <translation>Classe chaque cellule d'une surface quelconque en dôme, en cuvette ou en l'un des deux types de col.</translation>
  </message>
  <message>
   <source>Massey's four classes follow from the signs of the Gaussian and mean curvatures: convex elliptic (a dome), convex hyperbolic, concave hyperbolic and concave elliptic (a bowl). Cells on the border or beside NoData get no class.</source>
   <translation>Les quatre classes de Massey découlent des signes des courbures de Gauss et moyenne : convexe elliptique (un dôme), convexe hyperbolique, concave hyperbolique et concave elliptique (une cuvette). Les cellules en bordure ou voisines de NoData n'ont pas de classe.</translation>
  </message>
  <message>
   <source>Curvature magnifies noise. If the result is specks, set a smoothing distance.</source>
   <translation>La courbure amplifie le bruit. Si le résultat est moucheté, indiquez une distance de lissage.</translation>
  </message>
  <message>
   <source>K: above zero on domes and bowls, and below on saddles.</source>
   <translation>K : positive sur les dômes et les cuvettes, négative sur les cols.</translation>
  </message>
  <message>
   <source>H: below zero where the surface is convex, and above where it is concave.</source>
   <translation>H : négative là où la surface est convexe, positive là où elle est concave.</translation>
  </message>
  <message>
   <source>In metres. Half of a place's value comes from within this distance, and regions are a few times as wide. If not set, the raster is classed as it is.</source>
   <translation>En mètres. La moitié de la valeur d'un lieu provient de moins de cette distance, et les régions sont quelques fois plus larges. À défaut, le raster est classé tel quel.</translation>
  </message>
  <message>
   <source>Smoothing distance (h)</source>
   <translation>Distance de lissage (h)</translation>
  </message>
  <message>
   <source>Gaussian curvature</source>
   <translation>Courbure de Gauss</translation>
  </message>
  <message>
   <source>Mean curvature</source>
   <translation>Courbure moyenne</translation>
  </message>
  <message>
   <source>Field {field} looks like the margin of error of {estimate}, but it is added up here as a count. Margins of error are combined as a root sum of squares, so choose it as a margin of error wherever that is offered.</source>
   <translation>Le champ {field} ressemble à la marge d'erreur de {estimate}, mais il est additionné ici comme un effectif. Les marges d'erreur se combinent par la racine de la somme des carrés : choisissez-le comme marge d'erreur là où c'est proposé.</translation>
  </message>
  <message>
   <source>Field {field} looks like a count, but this algorithm takes a rate or an average. A count is high wherever a zone is large or populous. Choose a denominator, such as the population or the area.</source>
   <translation>Le champ {field} ressemble à un effectif, mais cet algorithme attend un taux ou une moyenne. Un effectif est élevé partout où une zone est grande ou peuplée. Choisissez un dénominateur, comme la population ou la superficie.</translation>
  </message>
  <message>
   <source>Field {field} looks like a count, but it is read here as an average. If it is a count, turn off {parameter}.</source>
   <translation>Le champ {field} ressemble à un effectif, mais il est lu ici comme une moyenne. Si c'est un effectif, désactivez {parameter}.</translation>
  </message>
  <message>
   <source>Field {field} looks like a median, and a mean of medians is no median. To estimate the true median, give the counts by class as bins.</source>
   <translation>Le champ {field} ressemble à une médiane, et une moyenne de médianes n'en est pas une. Pour estimer la vraie médiane, donnez les effectifs par classe.</translation>
  </message>
  <message>
   <source>Field {field} looks like a percentage, a rate or an average, but it is added up here as a count. If it is one of those, choose the count that it was worked out from.</source>
   <translation>Le champ {field} ressemble à un pourcentage, un taux ou une moyenne, mais il est additionné ici comme un effectif. Si c'est le cas, choisissez l'effectif dont il est tiré.</translation>
  </message>
  <message>
   <source>Field {field} looks like a percentage, a rate or an average, but it is added up here as a count. If it is one of those, turn on {parameter}, or choose the count that it was worked out from.</source>
   <translation>Le champ {field} ressemble à un pourcentage, un taux ou une moyenne, mais il est additionné ici comme un effectif. Si c'est le cas, activez {parameter} ou choisissez l'effectif dont il est tiré.</translation>
  </message>
  <message>
   <source>Field {field} looks like an identifier, and not like data. Check that it is the field that you meant.</source>
   <translation>Le champ {field} ressemble à un identifiant, et non à des données. Vérifiez que c'est bien le champ voulu.</translation>
  </message>
  <message>
   <source>Field {field} is empty in {count} zones, which a join seems to have missed, perhaps for the leading zeros of their ids. They are not truly 0. Use Join a table to zones (isopleth:jointable), which matches such ids.</source>
   <translation>Le champ {field} est vide dans {count} zones, qu'une jointure semble avoir manquées, peut-être à cause des zéros initiaux de leurs identifiants. Elles ne valent pas 0. Utilisez Joindre une table à des zones (isopleth:jointable), qui apparie ces identifiants.</translation>
  </message>
  <message>
   <source>Some polygons are alike in every attribute, as the islands of one zone would be: {features}. If each holds its whole zone's count, {field} has {count} too many. Join a table to zones (isopleth:jointable), or Dissolve, makes them one.</source>
   <translation>Certains polygones sont identiques dans tous leurs attributs, comme le seraient les îles d'une zone : {features}. Si chacun porte l'effectif de toute sa zone, {field} compte {count} de trop. Joindre une table à des zones (isopleth:jointable), ou Regrouper, les réunit.</translation>
  </message>
  <message>
   <source>In {layer}, some lines have a NUL byte, a stray quotation mark or more values than the first. QGIS misreads such a row, or drops it and others, with their counts. Mend them and run again: {lines}.</source>
   <translation>Dans {layer}, certaines lignes contiennent un octet NUL, un guillemet isolé ou plus de valeurs que la première. QGIS lit mal une telle ligne, ou l'omet avec d'autres, effectifs compris. Corrigez-les et relancez : {lines}.</translation>
  </message>
  <message>
   <source>{layer} lacks {count} of the rows in its file, and their counts. QGIS drops a row whose geometry it cannot read, or that is of another type.</source>
   <translation>Il manque à {layer} {count} des lignes de son fichier, et leurs effectifs. QGIS omet une ligne dont la géométrie est illisible ou d'un autre type.</translation>
  </message>
  <message>
   <source>Some rows have fewer values than others. Unless it is their last that are missing, the rest are in the wrong columns: {rows}.</source>
   <translation>Certaines lignes ont moins de valeurs que les autres. À moins que ce soient les dernières qui manquent, les autres sont dans les mauvaises colonnes : {rows}.</translation>
  </message>
  <message>
   <source>Field {field} holds {value}, which is used as data but may be a code for a missing value. If it is, list it in {parameter}.</source>
   <translation>Le champ {field} contient {value}, qui est utilisé comme donnée mais pourrait être un code de valeur manquante. Dans ce cas, ajoutez-le à {parameter}.</translation>
  </message>
  <message>
   <source>Field {field} holds 0 far below its other values. That is used as data, but may be a code for a missing value. If it is, write {entry} in {parameter}.</source>
   <translation>Le champ {field} contient 0, bien en dessous de ses autres valeurs. C'est pris pour une donnée, mais ce peut être un code de valeur manquante. Dans ce cas, écrivez {entry} dans {parameter}.</translation>
  </message>
  <message>
   <source>{field} has blanks or dashes, but no 0. If they mean none, turn on {parameter}.</source>
   <translation>{field} a des vides ou des tirets, mais aucun 0. S'ils signifient aucun cas, activez {parameter}.</translation>
  </message>
  <message>
   <source>{layer} was saved as a surface of rates or averages, but it is read as people per pixel. To learn how density depends on it, give it in {others}.</source>
   <translation>{layer} a été enregistré comme surface de taux ou de moyennes, mais il est lu comme des personnes par pixel. Pour apprendre comment la densité en dépend, donnez-le dans {others}.</translation>
  </message>
  <message>
   <source>The buildings' {fields} may give their floors or height. Choose the field in {parameter}, so that tall buildings get more people.</source>
   <translation>{fields} des bâtiments donne peut-être leurs étages ou leur hauteur. Choisissez le champ dans {parameter}, pour que les bâtiments hauts reçoivent plus d'habitants.</translation>
  </message>
  <message>
   <source>In {parameter}, class {label} has the weight {value}. Give each class a number that is 0 or more.</source>
   <translation>Dans {parameter}, la classe {label} a le poids {value}. Donnez à chaque classe un nombre positif ou nul.</translation>
  </message>
  <message>
   <source>{parameter} gives class {label} two weights.</source>
   <translation>{parameter} donne deux poids à la classe {label}.</translation>
  </message>
  <message>
   <source>A raster of class codes, such as CORINE, NLCD or WorldCover. Each class's density is learned from the zones' counts.</source>
   <translation>Un raster de codes de classes, tel que CORINE, NLCD ou WorldCover. La densité de chaque classe est apprise des effectifs des zones.</translation>
  </message>
  <message>
   <source>A known legend names the classes, gives open water nobody, and says what densities to expect. It is that of the land cover, or if there is none, of the land use.</source>
   <translation>Une légende connue nomme les classes, ne place personne sur l'eau et indique les densités attendues. C'est celle de l'occupation du sol ou, à défaut, de l'usage du sol.</translation>
  </message>
  <message>
   <source>Recognise it</source>
   <translation>La reconnaître</translation>
  </message>
  <message>
   <source>None</source>
   <translation>Aucune</translation>
  </message>
  <message>
   <source>Polygons with a class, such as zoning, or CORINE as polygons.</source>
   <translation>Des polygones dotés d'une classe, comme un zonage ou CORINE en polygones.</translation>
  </message>
  <message>
   <source>The field that holds each polygon's class.</source>
   <translation>Le champ qui contient la classe de chaque polygone.</translation>
  </message>
  <message>
   <source>Relative density of given classes</source>
   <translation>Densité relative de classes données</translation>
  </message>
  <message>
   <source>Class</source>
   <translation>Classe</translation>
  </message>
  <message>
   <source>Weight</source>
   <translation>Poids</translation>
  </message>
  <message>
   <source>Classes whose weight is not to be learned, against 1 for a usual class. A weight of 0, as for water, gets nobody. A script may write 511=0, 512=0.</source>
   <translation>Les classes dont le poids ne doit pas être appris, par rapport à 1 pour une classe ordinaire. Un poids de 0, comme pour l'eau, ne reçoit personne. Un script peut écrire 511=0, 512=0.</translation>
  </message>
  <message>
   <source>Legend</source>
   <translation>Légende</translation>
  </message>
  <message>
   <source>Land cover</source>
   <translation>Occupation du sol</translation>
  </message>
  <message>
   <source>Land-use polygons</source>
   <translation>Polygones d'usage du sol</translation>
  </message>
  <message>
   <source>Class field of those polygons</source>
   <translation>Champ de classe de ces polygones</translation>
  </message>
  <message>
   <source>Footprints, or a point for each. How many people each size, height and use holds is learned from the zones' counts.</source>
   <translation>Les emprises, ou un point par bâtiment. Le nombre d'habitants selon la taille, la hauteur et l'usage est appris des effectifs des zones.</translation>
  </message>
  <message>
   <source>Floors or height, such as 3, 3;4 or 12 m. Some buildings may have none.</source>
   <translation>Étages ou hauteur, comme 3, 3;4 ou 12 m. Certains bâtiments peuvent ne pas en avoir.</translation>
  </message>
  <message>
   <source>Such as OpenStreetMap's 'building'. Garages and the like start out empty.</source>
   <translation>Par exemple 'building' d'OpenStreetMap. Les garages et assimilés sont d'abord supposés vides.</translation>
  </message>
  <message>
   <source>Buildings</source>
   <translation>Bâtiments</translation>
  </message>
  <message>
   <source>Floors or height</source>
   <translation>Étages ou hauteur</translation>
  </message>
  <message>
   <source>Use</source>
   <translation>Usage</translation>
  </message>
  <message>
   <source>People per pixel, such as GHS-POP or WorldPop, in any CRS.</source>
   <translation>Des habitants par pixel, comme GHS-POP ou WorldPop, dans n'importe quel SCR.</translation>
  </message>
  <message>
   <source>Other layers</source>
   <translation>Autres couches</translation>
  </message>
  <message>
   <source>Roads, addresses, parks, or rasters such as night lights and height, in any CRS. A layer that tells nothing is left out.</source>
   <translation>Routes, adresses, parcs, ou rasters tels que lumières nocturnes et altitude, dans n'importe quel SCR. Une couche qui n'apprend rien est écartée.</translation>
  </message>
  <message>
   <source>Polygons that get nobody, such as lakes.</source>
   <translation>Des polygones qui ne reçoivent personne, tels que des lacs.</translation>
  </message>
  <message>
   <source>Population grid</source>
   <translation>Grille de population</translation>
  </message>
  <message>
   <source>Uninhabited areas</source>
   <translation>Espaces inhabités</translation>
  </message>
  <message>
   <source>Cannot put a layer aside in {folder}: {cause}. Free some room there, or choose another temporary folder in Processing's options.</source>
   <translation>Impossible de mettre une couche de côté dans {folder} : {cause}. Libérez-y de la place, ou choisissez un autre dossier temporaire dans les options de Traitements.</translation>
  </message>
  <message>
   <source>QGIS cannot open the layer to append to.</source>
   <translation>QGIS ne peut pas ouvrir la couche à compléter.</translation>
  </message>
  <message>
   <source>it is read-only.</source>
   <translation>elle est en lecture seule.</translation>
  </message>
  <message>
   <source>Waiting for another session to release its lock on {table}.</source>
   <translation>En attente qu’une autre session libère son verrou sur {table}.</translation>
  </message>
  <message>
   <source>the database stored only {found} of its {expected} features.</source>
   <translation>la base de données n’a enregistré que {found} de ses {expected} entités.</translation>
  </message>
  <message>
   <source>PostgreSQL needs a table name of 1 to {limit} bytes.</source>
   <translation>PostgreSQL exige un nom de table de 1 à {limit} octets.</translation>
  </message>
  <message>
   <source>the schema {schema} does not exist, or you may not create tables in it.</source>
   <translation>le schéma {schema} n’existe pas, ou vous n’avez pas le droit d’y créer des tables.</translation>
  </message>
  <message>
   <source>it is a view, a partition or the like. Choose another name.</source>
   <translation>c’est une vue, une partition ou un objet semblable. Choisissez un autre nom.</translation>
  </message>
  <message>
   <source>only the table's owner may replace it. Choose another name.</source>
   <translation>seul le propriétaire de la table peut la remplacer. Choisissez un autre nom.</translation>
  </message>
  <message>
   <source>other tables or views depend on it: {names}. Choose another name.</source>
   <translation>d’autres tables ou vues en dépendent : {names}. Choisissez un autre nom.</translation>
  </message>
  <message>
   <source>QGIS or the format needs the name {table} for itself. Choose another name.</source>
   <translation>QGIS ou le format se réserve le nom {table}. Choisissez un autre nom.</translation>
  </message>
  <message>
   <source>the file that is there cannot be inspected, and may hold other layers ({cause}). Close it in other programs, delete it, or choose another name.</source>
   <translation>le fichier existant ne peut pas être examiné et contient peut-être d'autres couches ({cause}). Fermez-le dans les autres programmes, supprimez-le ou choisissez un autre nom.</translation>
  </message>
  <message>
   <source>that would destroy the other layers or projects in the file: {names}.</source>
   <translation>cela détruirait les autres couches ou projets du fichier : {names}.</translation>
  </message>
  <message>
   <source>adding a sheet would strip the others of their formulas, formats and charts. Choose a new file.</source>
   <translation>ajouter une feuille priverait les autres de leurs formules, formats et graphiques. Choisissez un nouveau fichier.</translation>
  </message>
  <message>
   <source>the file has a raster called {table}. Choose another name.</source>
   <translation>le fichier contient un raster nommé {table}. Choisissez un autre nom.</translation>
  </message>
  <message>
   <source>another program has just changed it.</source>
   <translation>un autre programme vient de le modifier.</translation>
  </message>
  <message>
   <source>GDAL cannot write there.</source>
   <translation>GDAL ne peut pas écrire à cet endroit.</translation>
  </message>
  <message>
   <source>QGIS cannot connect to the database {database}. Check that the server is running, and check the host, port, user name and password.</source>
   <translation>QGIS ne peut pas se connecter à la base de données {database}. Vérifiez que le serveur fonctionne, ainsi que l’hôte, le port, le nom d’utilisateur et le mot de passe.</translation>
  </message>
  <message>
   <source>QGIS cannot write to the table in a transaction.</source>
   <translation>QGIS ne peut pas écrire dans la table au sein d’une transaction.</translation>
  </message>
  <message>
   <source>the connection to the database was lost.</source>
   <translation>la connexion à la base de données a été perdue.</translation>
  </message>
  <message>
   <source>another session has held a lock on the table for {seconds} seconds. Save or discard any edits to it, and run again.</source>
   <translation>une autre session verrouille la table depuis {seconds} secondes. Enregistrez ou abandonnez toute modification de la table, puis relancez.</translation>
  </message>
  <message>
   <source>past {limit} million cells, a surface must be a GeoTIFF. Use .tif.</source>
   <translation>au-delà de {limit} millions de cellules, une surface doit être un GeoTIFF. Utilisez .tif.</translation>
  </message>
  <message>
   <source>it needs about {needed} GB, and the disk has {free} GB free. Choose another disk, or a cell size that is {factor} times as large.</source>
   <translation>il faut environ {needed} Go, et le disque en a {free} de libres. Choisissez un autre disque, ou une taille de cellule {factor} fois plus grande.</translation>
  </message>
  <message>
   <source>the format {extension} cannot hold a surface. Use .tif.</source>
   <translation>le format {extension} ne peut pas contenir de surface. Utilisez .tif.</translation>
  </message>
  <message>
   <source>The format {extension} keeps about 7 digits. Use .tif for exact totals.</source>
   <translation>Le format {extension} conserve environ 7 chiffres. Utilisez .tif pour des totaux exacts.</translation>
  </message>
  <message>
   <source>Some bands are missing.</source>
   <translation>Des bandes manquent.</translation>
  </message>
  <message>
   <source>Some cells are missing.</source>
   <translation>Des cellules manquent.</translation>
  </message>
  <message>
   <source>it does not read back whole, so the disk may be full. {cause}</source>
   <translation>elle ne se relit pas en entier ; le disque est peut-être plein. {cause}</translation>
  </message>
  <message>
   <source>{parameter} is neither a file nor the address of a table. For PostGIS, write it as {example}</source>
   <translation>{parameter} n’est ni un fichier ni l’adresse d’une table. Pour PostGIS, écrivez-la ainsi : {example}</translation>
  </message>
  <message>
   <source>The CRS of {output} has no EPSG code, so the database may store it with no CRS (SRID 0). Choose a CRS that has a code, or save to a GeoPackage.</source>
   <translation>Le SCR de {output} n'a pas de code EPSG ; la base de données risque donc de l'enregistrer sans SCR (SRID 0). Choisissez un SCR doté d'un code, ou enregistrez dans un GeoPackage.</translation>
  </message>
  <message>
   <source>only {found} of its {expected} features were stored. The disk may be full, or the format may not take them all.</source>
   <translation>seules {found} de ses {expected} entités ont été enregistrées. Le disque est peut-être plein, ou le format ne les accepte pas toutes.</translation>
  </message>
  <message>
   <source>it is an input of this run. Choose another name.</source>
   <translation>c'est une entrée de ce traitement. Choisissez un autre nom.</translation>
  </message>
  <message>
   <source>The format of {path} has not kept the CRS. A GeoPackage would.</source>
   <translation>Le format de {path} n'a pas conservé le SCR. Un GeoPackage le ferait.</translation>
  </message>
  <message>
   <source>{path} is written, but its style could not be stored with it: {cause}</source>
   <translation>{path} est écrit, mais son style n'a pas pu être enregistré avec lui : {cause}</translation>
  </message>
  <message>
   <source>{path} is another file's style. Give the two files different names.</source>
   <translation>{path} est le style d'un autre fichier. Donnez des noms différents aux deux fichiers.</translation>
  </message>
  <message>
   <source>{path} would also style {other}. Give the two files different names.</source>
   <translation>{path} s'appliquerait aussi à {other}. Donnez des noms différents aux deux fichiers.</translation>
  </message>
  <message>
   <source>The GeoPackage gets no spatial index, which would take longer than all the rest. QGIS's Create spatial index adds one, for quicker drawing when zoomed in.</source>
   <translation>Le GeoPackage ne reçoit pas d'index spatial, qui prendrait plus de temps que tout le reste. « Créer un index spatial » de QGIS en ajoute un, pour un affichage plus rapide en zoom rapproché.</translation>
  </message>
  <message>
   <source>A spreadsheet would run some text in {output} as a formula, so it is written with an apostrophe in front: {values}. A GeoPackage would keep it unchanged.</source>
   <translation>Un tableur exécuterait certains textes de {output} comme des formules ; ils sont donc précédés d’une apostrophe : {values}. Un GeoPackage les garderait inchangés.</translation>
  </message>
  <message>
   <source>FlatGeobuf cannot hold a feature with no geometry, so {output} lacks {count} of them. A GeoPackage would keep them.</source>
   <translation>FlatGeobuf ne peut pas contenir d'entité sans géométrie : il en manque donc {count} dans {output}. Un GeoPackage les conserverait.</translation>
  </message>
  <message>
   <source>The format of {output} takes field names of at most {limit} bytes, so some are shortened: {changes}. A GeoPackage would keep them.</source>
   <translation>Le format de {output} accepte des noms de champ de {limit} octets au plus ; certains sont donc raccourcis : {changes}. Un GeoPackage les conserverait.</translation>
  </message>
  <message>
   <source>The field {field} is written as {name}, because the format of {output} reserves that name.</source>
   <translation>Le champ {field} est écrit sous le nom {name}, car le format de {output} réserve ce nom.</translation>
  </message>
  <message>
   <source>{parameter} lists {value}, which QGIS cannot open.</source>
   <translation>{parameter} contient {value}, que QGIS ne peut pas ouvrir.</translation>
  </message>
  <message>
   <source>{parameter} is neither a raster nor a vector layer.</source>
   <translation>{parameter} n'est ni un raster ni une couche vectorielle.</translation>
  </message>
  <message>
   <source>{parameter} is {value}, which is not a CRS that QGIS knows.</source>
   <translation>{parameter} vaut {value}, qui n'est pas un SCR connu de QGIS.</translation>
  </message>
  <message>
   <source>{parameter} must be a number, not {value}.</source>
   <translation>{parameter} doit être un nombre, et non {value}.</translation>
  </message>
  <message>
   <source>{parameter} must be above zero.</source>
   <translation>Le paramètre {parameter} doit être supérieur à zéro.</translation>
  </message>
  <message>
   <source>{parameter} is {value:g} m, which is far more than round the Earth.</source>
   <translation>{parameter} vaut {value:g} m, bien plus que le tour de la Terre.</translation>
  </message>
  <message>
   <source>Where do people live?</source>
   <translation>Où vivent les gens ?</translation>
  </message>
  <message>
   <source>How many are in here?</source>
   <translation>Combien sont-ils ici ?</translation>
  </message>
  <message>
   <source>What changed?</source>
   <translation>Qu'est-ce qui a changé ?</translation>
  </message>
  <message>
   <source>Where is risk high?</source>
   <translation>Où le risque est-il élevé ?</translation>
  </message>
  <message>
   <source>Who can reach what?</source>
   <translation>Qui peut atteindre quoi ?</translation>
  </message>
  <message>
   <source>Put a table on its zones</source>
   <translation>Joindre une table à ses zones</translation>
  </message>
  <message>
   <source>Mass-preserving interpolation</source>
   <translation>Interpolation conservant la masse</translation>
  </message>
  <message>
   <source>Example models</source>
   <translation>Modèles d'exemple</translation>
  </message>
  <message>
   <source>Cancelled. Nothing was written.</source>
   <translation>Annulé. Rien n'a été écrit.</translation>
  </message>
  <message>
   <source>There is not enough memory for this run. Try a larger cell size.</source>
   <translation>La mémoire est insuffisante pour ce calcul. Essayez une taille de cellule plus grande.</translation>
  </message>
  <message>
   <source>feature {id}</source>
   <translation>l'entité {id}</translation>
  </message>
  <message>
   <source>features {id}</source>
   <translation>entités {id}</translation>
  </message>
  <message>
   <source>Feature</source>
   <translation>Entité</translation>
  </message>
  <message>
   <source>{name} (feature {id})</source>
   <translation>{name} (entité {id})</translation>
  </message>
  <message>
   <source>In {layer}, {feature} cannot be projected into {crs}.</source>
   <translation>Dans {layer}, impossible de projeter {feature} en {crs}.</translation>
  </message>
  <message>
   <source>In {layer}, {features} cannot be projected into {crs}, and will get nothing.</source>
   <translation>Dans {layer}, impossible de projeter {features} en {crs} ; rien n'y sera attribué.</translation>
  </message>
  <message>
   <source>In {layer}, the projection leaves no area to {features}.</source>
   <translation>Dans {layer}, la projection ne laisse aucune superficie pour {features}.</translation>
  </message>
  <message>
   <source>{layer} has no field {field}. Its fields are: {fields}.</source>
   <translation>{layer} n'a pas de champ {field}. Ses champs sont : {fields}.</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>Rapport</translation>
  </message>
  <message>
   <source>HTML files (*.html)</source>
   <translation>Fichiers HTML (*.html)</translation>
  </message>
  <message>
   <source>Band</source>
   <translation>Bande</translation>
  </message>
  <message>
   <source>The band to read.</source>
   <translation>La bande à lire.</translation>
  </message>
  <message>
   <source>The same seed repeats the same random result.</source>
   <translation>La même graine reproduit le même résultat aléatoire.</translation>
  </message>
  <message>
   <source>Random seed</source>
   <translation>Graine aléatoire</translation>
  </message>
  <message>
   <source>The polygons that the counts are reported for, in any CRS.</source>
   <translation>Les polygones pour lesquels les effectifs sont fournis, dans n'importe quel SCR.</translation>
  </message>
  <message>
   <source>Id of the zones</source>
   <translation>Identifiant des zones</translation>
  </message>
  <message>
   <source>A total for each zone, such as people or cases. For an average, a density or a percentage, turn on the next option.</source>
   <translation>Un total par zone, tel que des habitants ou des cas. Pour une moyenne, une densité ou un pourcentage, activez l'option suivante.</translation>
  </message>
  <message>
   <source>For an average such as income or price. The output is then a level in the field's own units, whose mean over each zone is the zone's value. With weights, that is the weighted mean.</source>
   <translation>Pour une moyenne telle que le revenu ou le prix. La sortie est alors un niveau dans l'unité du champ, dont la moyenne sur chaque zone est la valeur de la zone. Avec des poids, il s'agit de la moyenne pondérée.</translation>
  </message>
  <message>
   <source>Count or average</source>
   <translation>Effectif ou moyenne</translation>
  </message>
  <message>
   <source>The values are averages</source>
   <translation>Les valeurs sont des moyennes</translation>
  </message>
  <message>
   <source>A total for each zone, such as people or cases; not a density or a percentage.</source>
   <translation>Un total par zone, tel que des habitants ou des cas ; ni une densité, ni un pourcentage.</translation>
  </message>
  <message>
   <source>A rate, a percentage or another level; or a count, with a denominator.</source>
   <translation>Un taux, un pourcentage ou un autre niveau ; ou un effectif, avec un dénominateur.</translation>
  </message>
  <message>
   <source>If set, each zone's level is its value divided by this.</source>
   <translation>S'il est défini, le niveau de chaque zone est sa valeur divisée par ce champ.</translation>
  </message>
  <message>
   <source>Value</source>
   <translation>Valeur</translation>
  </message>
  <message>
   <source>In metres, whatever the layer's units. If not set, a round size that gives small zones several cells and finishes in seconds.</source>
   <translation>En mètres, quelles que soient les unités de la couche. Par défaut, une taille ronde qui donne plusieurs cellules aux petites zones et un calcul de quelques secondes.</translation>
  </message>
  <message>
   <source>A projected CRS for the grid. If not set, the layer's own where that is true to area, and otherwise an equal-area CRS that suits the extent.</source>
   <translation>Un SCR projeté pour la grille. Par défaut, celui de la couche s'il conserve les superficies, sinon un SCR en projection équivalente adapté à l'emprise.</translation>
  </message>
  <message>
   <source>The grid takes this raster's CRS, cell size and alignment.</source>
   <translation>La grille reprend le SCR, la taille de cellule et l'alignement de ce raster.</translation>
  </message>
  <message>
   <source>CRS</source>
   <translation>SCR</translation>
  </message>
  <message>
   <source>Align to raster</source>
   <translation>Aligner sur un raster</translation>
  </message>
  <message>
   <source>What a cell's value means. With count per cell, a zone's cells sum to its count.</source>
   <translation>Ce que signifie la valeur d'une cellule. En effectif par cellule, la somme des cellules d'une zone donne son effectif.</translation>
  </message>
  <message>
   <source>Units</source>
   <translation>Unités</translation>
  </message>
  <message>
   <source>Shorelines, or polygons of water or of land. Density falls to zero where the outer edge meets them, and has zero gradient elsewhere. Overrides the choice for the outer edge.</source>
   <translation>Traits de côte, ou polygones d'eau ou de terre. La densité tombe à zéro là où le bord extérieur les rencontre, et son gradient est nul ailleurs. Remplace le choix fait pour le bord extérieur.</translation>
  </message>
  <message>
   <source>Coast</source>
   <translation>Côte</translation>
  </message>
  <message>
   <source>A raster, in any CRS and resolution, whose first band is higher where people are more likely to be: buildings, scored land cover, or 1 for land and 0 for water. Cells with 0 or no data receive nobody.</source>
   <translation>Un raster, de SCR et de résolution quelconques, dont la première bande est plus élevée là où la présence de population est plus probable : bâti, occupation du sol notée, ou 1 pour la terre et 0 pour l'eau. Les cellules à 0 ou sans données ne reçoivent personne.</translation>
  </message>
  <message>
   <source>Weight raster</source>
   <translation>Raster de poids</translation>
  </message>
  <message>
   <source>A capacity that no cell exceeds, in the output's units. Every zone keeps its total or its mean, so a zone that cannot fit stops the run.</source>
   <translation>Une capacité qu'aucune cellule ne dépasse, dans l'unité de la sortie. Chaque zone conserve son total ou sa moyenne ; une zone qui ne peut pas y tenir arrête donc le traitement.</translation>
  </message>
  <message>
   <source>Maximum</source>
   <translation>Maximum</translation>
  </message>
  <message>
   <source>For signed counts such as net migration. The surface may then dip below zero anywhere.</source>
   <translation>Pour des effectifs signés, tels que le solde migratoire. La surface peut alors passer sous zéro n'importe où.</translation>
  </message>
  <message>
   <source>Allow negative values</source>
   <translation>Autoriser les valeurs négatives</translation>
  </message>
  <message>
   <source>If off, a zone with no value is left out as no data, with a warning.</source>
   <translation>Si l'option est désactivée, une zone sans valeur est exclue faute de données, avec un avertissement.</translation>
  </message>
  <message>
   <source>Treat missing values as zero</source>
   <translation>Traiter les valeurs manquantes comme zéro</translation>
  </message>
  <message>
   <source>Your own codes for a missing value, such as -1, 9999, &lt;5; or for one field alone, built=0. The usual ones, such as -9999 and x, are known already.</source>
   <translation>Vos propres codes de valeur manquante, comme -1, 9999, &lt;5 ; ou pour un seul champ, built=0. Les codes usuels, comme -9999 et x, sont déjà connus.</translation>
  </message>
  <message>
   <source>Codes for missing values</source>
   <translation>Codes de valeur manquante</translation>
  </message>
  <message>
   <source>A raster with no data outside the zones. GeoTIFF keeps every digit.</source>
   <translation>Un raster sans données hors des zones. Le GeoTIFF conserve tous les chiffres.</translation>
  </message>
  <message>
   <source>Total of the input</source>
   <translation>Total de l'entrée</translation>
  </message>
  <message>
   <source>Total of the output</source>
   <translation>Total de la sortie</translation>
  </message>
  <message>
   <source>Largest relative error in a zone's total</source>
   <translation>Erreur relative maximale sur le total d'une zone</translation>
  </message>
  <message>
   <source>{output} is not written, because {parameter} does not ask for it.</source>
   <translation>{output} n'est pas écrit, car {parameter} ne le demande pas.</translation>
  </message>
  <message>
   <source>Assumption: {message}</source>
   <translation>Hypothèse : {message}</translation>
  </message>
  <message>
   <source>The database sent no features of {layer}. Either it is empty, or its query or filter failed. The PostGIS tab of QGIS's Log Messages would name the cause.</source>
   <translation>La base de données n’a envoyé aucune entité de {layer}. Soit la couche est vide, soit sa requête ou son filtre a échoué. L’onglet PostGIS du journal des messages de QGIS en indiquerait la cause.</translation>
  </message>
  <message>
   <source>The database stopped sending {layer} after {count} features. The connection was lost, the query failed, or the table has just changed. The PostGIS tab of QGIS's Log Messages may name the cause.</source>
   <translation>La base de données a cessé d’envoyer {layer} après {count} entités. La connexion a été perdue, la requête a échoué ou la table vient de changer. L’onglet PostGIS du journal des messages de QGIS en indique peut-être la cause.</translation>
  </message>
  <message>
   <source>Cannot write the output {path}: {cause}</source>
   <translation>Impossible d'écrire la sortie {path} : {cause}</translation>
  </message>
  <message>
   <source>it is a folder.</source>
   <translation>c'est un dossier.</translation>
  </message>
  <message>
   <source>the earlier file is now in {folder}.</source>
   <translation>l'ancien fichier se trouve maintenant dans {folder}.</translation>
  </message>
  <message>
   <source>it is open in QGIS or in another program. Remove its layer from the project, or choose another name.</source>
   <translation>elle est ouverte dans QGIS ou dans un autre programme. Retirez sa couche du projet, ou choisissez un autre nom.</translation>
  </message>
  <message>
   <source>its format also writes {sidecar}, and that would change {owner}. Choose another name.</source>
   <translation>son format écrit aussi {sidecar}, ce qui modifierait {owner}. Choisissez un autre nom.</translation>
  </message>
  <message>
   <source>another output has the same path.</source>
   <translation>une autre sortie a le même chemin.</translation>
  </message>
  <message>
   <source>another output goes to the same table.</source>
   <translation>une autre sortie va dans la même table.</translation>
  </message>
  <message>
   <source>Targets</source>
   <translation>Cibles</translation>
  </message>
  <message>
   <source>Results</source>
   <translation>Résultats</translation>
  </message>
  <message>
   <source>Survey</source>
   <translation>Enquête</translation>
  </message>
  <message>
   <source>Averages</source>
   <translation>Moyennes</translation>
  </message>
  <message>
   <source>Categories</source>
   <translation>Catégories</translation>
  </message>
  <message>
   <source>Ancillary data</source>
   <translation>Données auxiliaires</translation>
  </message>
  <message>
   <source>Fixed weights</source>
   <translation>Poids fixes</translation>
  </message>
  <message>
   <source>Point data</source>
   <translation>Données ponctuelles</translation>
  </message>
  <message>
   <source>Interpolation</source>
   <translation>Interpolation</translation>
  </message>
  <message>
   <source>Variogram</source>
   <translation>Variogramme</translation>
  </message>
  <message>
   <source>Boundary</source>
   <translation>Limite</translation>
  </message>
  <message>
   <source>Smoothing</source>
   <translation>Lissage</translation>
  </message>
  <message>
   <source>Curvature</source>
   <translation>Courbure</translation>
  </message>
  <message>
   <source>Distance decay</source>
   <translation>Décroissance avec la distance</translation>
  </message>
  <message>
   <source>Roads</source>
   <translation>Routes</translation>
  </message>
  <message>
   <source>Travel times</source>
   <translation>Temps de trajet</translation>
  </message>
  <message>
   <source>Standard population</source>
   <translation>Population type</translation>
  </message>
  <message>
   <source>Population table</source>
   <translation>Table de population</translation>
  </message>
  <message>
   <source>Identifiers</source>
   <translation>Identifiants</translation>
  </message>
  <message>
   <source>Input values</source>
   <translation>Valeurs en entrée</translation>
  </message>
  <message>
   <source>Simulation</source>
   <translation>Simulation</translation>
  </message>
  <message>
   <source>Grid</source>
   <translation>Grille</translation>
  </message>
  <message>
   <source>Layer</source>
   <translation>Couche</translation>
  </message>
  <message>
   <source>A: b</source>
   <translation>A : b</translation>
  </message>
  <message>
   <source>Counts by class of income, age or the like, from the lowest class up. They give a true median.</source>
   <translation>Des effectifs par classe de revenu, d'âge ou autre, de la plus basse à la plus haute. Ils donnent une vraie médiane.</translation>
  </message>
  <message>
   <source>Each bin's lower edge, such as 0, 10, 25, 50. Add the top bin's upper edge, if it has one.</source>
   <translation>La borne inférieure de chaque classe, comme 0, 10, 25, 50. Ajoutez la borne supérieure de la dernière, si elle en a une.</translation>
  </message>
  <message>
   <source>Edges of the bins</source>
   <translation>Bornes des classes</translation>
  </message>
  <message>
   <source>Bins for a median</source>
   <translation>Classes pour une médiane</translation>
  </message>
  <message>
   <source>{other} needs {parameter}.</source>
   <translation>{other} nécessite {parameter}.</translation>
  </message>
  <message>
   <source>If not set, the column that matches the most zones, other than row numbers.</source>
   <translation>À défaut, la colonne qui correspond au plus de zones, hormis les numéros de ligne.</translation>
  </message>
  <message>
   <source>Each zone's code or name.</source>
   <translation>Le code ou le nom de chaque zone.</translation>
  </message>
  <message>
   <source>Table</source>
   <translation>Table</translation>
  </message>
  <message>
   <source>Id in the table</source>
   <translation>Identifiant dans la table</translation>
  </message>
  <message>
   <source>Of a text file, such as windows-1250. If not set, it is found.</source>
   <translation>D'un fichier texte, comme windows-1250. À défaut, il est détecté.</translation>
  </message>
  <message>
   <source>Encoding</source>
   <translation>Encodage</translation>
  </message>
  <message>
   <source>{parameter} follows {first}, so choose another column there.</source>
   <translation>{parameter} suit {first} : choisissez-y donc une autre colonne.</translation>
  </message>
  <message>
   <source>No row matches a zone. The zones' ids are {zones}, and the table's, in {field}, are {rows}. Check both id fields.</source>
   <translation>Aucune ligne ne correspond à une zone. Les identifiants des zones sont {zones}, et ceux de la table, dans {field}, sont {rows}. Vérifiez les deux champs.</translation>
  </message>
  <message>
   <source>If the table has its ids in two columns, set {parameter} too.</source>
   <translation>Si la table a ses identifiants en deux colonnes, renseignez aussi {parameter}.</translation>
  </message>
  <message>
   <source>Lines that are titles, labels or notes, {count} in all: {texts}.</source>
   <translation>Lignes de titre, de libellés ou de notes, {count} en tout : {texts}.</translation>
  </message>
  <message>
   <source>Fit automatically</source>
   <translation>Ajuster automatiquement</translation>
  </message>
  <message>
   <source>de Wijs</source>
   <translation>de Wijs</translation>
  </message>
  <message>
   <source>Exponential</source>
   <translation>Exponentiel</translation>
  </message>
  <message>
   <source>Spherical</source>
   <translation>Sphérique</translation>
  </message>
  <message>
   <source>Gaussian</source>
   <translation>Gaussien</translation>
  </message>
  <message>
   <source>How alike two places are, by distance. De Wijs has no range, and gives nearly Tobler's surface. Whatever you leave unset is fitted to the zones.</source>
   <translation>La ressemblance entre deux lieux selon leur distance. Le modèle de de Wijs n'a pas de portée et donne presque la surface de Tobler. Tout ce que vous laissez vide est ajusté aux zones.</translation>
  </message>
  <message>
   <source>The distance, in metres, beyond which places are hardly alike. Not for de Wijs.</source>
   <translation>La distance, en mètres, au-delà de laquelle les lieux ne se ressemblent presque plus. Sans objet pour de Wijs.</translation>
  </message>
  <message>
   <source>The variogram's rise, in the output's units squared. For de Wijs, its alpha.</source>
   <translation>La hausse du variogramme, en unités de la sortie au carré. Pour de Wijs, son alpha.</translation>
  </message>
  <message>
   <source>Each cell's own variance, in the output's units squared. Zone data cannot reveal it, so it is 0 unless set. A large one leaves steps at the borders.</source>
   <translation>La variance propre à chaque cellule, en unités de la sortie au carré. Les données zonales ne peuvent pas la révéler : elle vaut donc 0 par défaut. Une valeur élevée laisse des sauts aux frontières.</translation>
  </message>
  <message>
   <source>Variogram model</source>
   <translation>Modèle de variogramme</translation>
  </message>
  <message>
   <source>Range</source>
   <translation>Portée</translation>
  </message>
  <message>
   <source>Sill</source>
   <translation>Palier</translation>
  </message>
  <message>
   <source>Nugget</source>
   <translation>Effet de pépite</translation>
  </message>
  <message>
   <source>Standard deviation</source>
   <translation>Écart type</translation>
  </message>
  <message>
   <source>Kappa, m</source>
   <translation>Kappa, m</translation>
  </message>
  <message>
   <source>Range, m</source>
   <translation>Portée, m</translation>
  </message>
  <message>
   <source>Alpha</source>
   <translation>Alpha</translation>
  </message>
  <message>
   <source>Parameter</source>
   <translation>Paramètre</translation>
  </message>
  <message>
   <source>Empirical, between zones</source>
   <translation>Expérimental, entre zones</translation>
  </message>
  <message>
   <source>Model, averaged over zones</source>
   <translation>Modèle, moyenné sur les zones</translation>
  </message>
  <message>
   <source>Model, between points</source>
   <translation>Modèle, entre points</translation>
  </message>
  <message>
   <source>Variograms</source>
   <translation>Variogrammes</translation>
  </message>
  <message>
   <source>Distance, km</source>
   <translation>Distance, km</translation>
  </message>
  <message>
   <source>Zones vary less than points, because they are averages. The model fits if its zone-averaged curve follows the empirical dots, above all at short distances.</source>
   <translation>Les zones varient moins que les points, car ce sont des moyennes. Le modèle convient si sa courbe moyennée sur les zones suit les points expérimentaux, surtout aux courtes distances.</translation>
  </message>
  <message>
   <source>Zones within their 95% interval</source>
   <translation>Zones dans leur intervalle à 95 %</translation>
  </message>
  <message>
   <source>The same, of the densest tenth</source>
   <translation>De même, pour le dixième le plus dense</translation>
  </message>
  <message>
   <source>Each zone left out, and predicted by the others</source>
   <translation>Chaque zone retirée, puis prédite par les autres</translation>
  </message>
  <message>
   <source>Well under 95% of these zones lie in their intervals, which are too narrow.</source>
   <translation>Bien moins de 95 % de ces zones tombent dans leur intervalle, qui est donc trop étroit.</translation>
  </message>
  <message>
   <source>This tests whole zones. What happens within a zone follows from the model alone, and no test on the zones can confirm it.</source>
   <translation>Ce test porte sur des zones entières. Ce qui se passe dans une zone découle du seul modèle, et aucun test sur les zones ne peut le confirmer.</translation>
  </message>
  <message>
   <source>Points within their 95% interval</source>
   <translation>Points dans leur intervalle à 95 %</translation>
  </message>
  <message>
   <source>Each point left out, and predicted by the other data</source>
   <translation>Chaque point retiré, puis prédit par les autres données</translation>
  </message>
  <message>
   <source>This tests the model within the zones, if the points are typical of the other cells.</source>
   <translation>Cela teste le modèle à l'intérieur des zones, si les points sont représentatifs des autres cellules.</translation>
  </message>
  <message>
   <source>Mean error</source>
   <translation>Erreur moyenne</translation>
  </message>
  <message>
   <source>Mean squared standardised error (ideal: 1)</source>
   <translation>Erreur standardisée quadratique moyenne (idéal : 1)</translation>
  </message>
  <message>
   <source>A span is the distance at which a place counts half; for a disc, its radius. It is in metres, unless km, mi or ft follows it.</source>
   <translation>La portée est la distance à laquelle un lieu compte pour moitié ; pour un disque, son rayon. Elle est en mètres, sauf si elle est suivie de km, mi ou ft.</translation>
  </message>
  <message>
   <source>Spans</source>
   <translation>Portées</translation>
  </message>
  <message>
   <source>Pareto</source>
   <translation>Pareto</translation>
  </message>
  <message>
   <source>Circular</source>
   <translation>Circulaire</translation>
  </message>
  <message>
   <source>The distance decay function: how weight falls with distance. Pareto has the longest tail.</source>
   <translation>La fonction d'interaction spatiale : la façon dont le poids décroît avec la distance. Pareto a la queue la plus longue.</translation>
  </message>
  <message>
   <source>The decay exponent: b in exp(-a·d^b), 1 if not set, or in (1 + a·d)^-b, 2 if not set.</source>
   <translation>L'exposant de la distance : b dans exp(-a·d^b), 1 par défaut, ou dans (1 + a·d)^-b, 2 par défaut.</translation>
  </message>
  <message>
   <source>Neighbourhood</source>
   <translation>Voisinage</translation>
  </message>
  <message>
   <source>Beta</source>
   <translation>Bêta</translation>
  </message>
  <message>
   <source>{parameter} takes up to {limit} spans, none of them negative.</source>
   <translation>{parameter} prend jusqu'à {limit} portées, dont aucune négative.</translation>
  </message>
  <message>
   <source>A count of {count} is left out, as it lies outside the mask: {features}.</source>
   <translation>Un effectif de {count} est exclu, car il se trouve hors du masque : {features}.</translation>
  </message>
  <message>
   <source>Points</source>
   <translation>Points</translation>
  </message>
  <message>
   <source>A count of {count} is left out: there is no geometry for {features}.</source>
   <translation>Un effectif de {count} est exclu : il n'y a pas de géométrie pour {features}.</translation>
  </message>
  <message>
   <source>{parameter} is ignored, because {other} is not set.</source>
   <translation>Le paramètre {parameter} est ignoré, car {other} n'est pas défini.</translation>
  </message>
  <message>
   <source>{other} is set, so {parameter} is needed.</source>
   <translation>{other} est défini : le paramètre {parameter} est donc nécessaire.</translation>
  </message>
  <message>
   <source>No feature with a geometry in {layer} has a value in {field}.</source>
   <translation>Aucune entité de {layer} dotée d'une géométrie n'a de valeur dans {field}.</translation>
  </message>
  <message>
   <source>Points with no geometry, or no value in {field}, are left out: {features}.</source>
   <translation>Les points sans géométrie ou sans valeur dans {field} sont écartés : {features}.</translation>
  </message>
  <message>
   <source>With a denominator, the count and the denominator are smoothed apart and then divided, so a zone with few people counts for little. If off, each zone's rate counts by its area.</source>
   <translation>Avec un dénominateur, l'effectif et le dénominateur sont lissés séparément puis divisés : une zone peu peuplée compte donc peu. Sinon, le taux de chaque zone compte selon sa superficie.</translation>
  </message>
  <message>
   <source>In metres. Half of a place's value comes from within this distance. If not set, one and a half times the width of the median zone.</source>
   <translation>En mètres. La moitié de la valeur d'un lieu provient de ce qui se trouve en deçà de cette distance. Par défaut, une fois et demie la largeur de la zone médiane.</translation>
  </message>
  <message>
   <source>The value assumed beyond the zones. Massey takes zero, but standardises the data first, which is the same as taking the mean here. The mean recovers shapes best. Ignoring the outside keeps values unbiased at the edge. Pooled rates do not use this setting.</source>
   <translation>La valeur supposée hors des zones. Massey prend zéro, mais centre et réduit d'abord les données, ce qui revient ici à prendre la moyenne. La moyenne restitue le mieux les formes. Ignorer l'extérieur évite un biais en bordure. Les taux mutualisés n'utilisent pas ce réglage.</translation>
  </message>
  <message>
   <source>The mean</source>
   <translation>La moyenne</translation>
  </message>
  <message>
   <source>Zero</source>
   <translation>Zéro</translation>
  </message>
  <message>
   <source>Ignored</source>
   <translation>Ignoré</translation>
  </message>
  <message>
   <source>Outside the zones</source>
   <translation>Hors des zones</translation>
  </message>
  <message>
   <source>Pool small zones</source>
   <translation>Mutualiser les petites zones</translation>
  </message>
  <message>
   <source>Sums Massey's formula over every edge. Slow, and rarely 0.1% different.</source>
   <translation>Somme la formule de Massey sur chaque arête. Lent, et l'écart atteint rarement 0,1 %.</translation>
  </message>
  <message>
   <source>Use the exact formula</source>
   <translation>Utiliser la formule exacte</translation>
  </message>
  <message>
   <source>{field}, smoothed over {h}</source>
   <translation>{field}, lissé sur {h}</translation>
  </message>
  <message>
   <source>In square metres. Smaller regions join their largest neighbour.</source>
   <translation>En mètres carrés. Les régions plus petites sont rattachées à leur plus grande voisine.</translation>
  </message>
  <message>
   <source>What is fitted to each 3 by 3 window. On a smooth surface they agree.</source>
   <translation>Ce qui est ajusté à chaque fenêtre de 3 × 3. Sur une surface lisse, les résultats concordent.</translation>
  </message>
  <message>
   <source>Lagrange</source>
   <translation>Lagrange</translation>
  </message>
  <message>
   <source>Best fit</source>
   <translation>Meilleur ajustement</translation>
  </message>
  <message>
   <source>Hybrid pentagon</source>
   <translation>Pentagone hybride</translation>
  </message>
  <message>
   <source>Exact fit</source>
   <translation>Ajustement exact</translation>
  </message>
  <message>
   <source>North,North-east,East,South-east,South,South-west,West,North-west</source>
   <translation>Nord,Nord-est,Est,Sud-est,Sud,Sud-ouest,Ouest,Nord-ouest</translation>
  </message>
  <message>
   <source>Which six of the nine cells the exact fit passes through.</source>
   <translation>Les six cellules, parmi les neuf, par lesquelles passe l'ajustement exact.</translation>
  </message>
  <message>
   <source>Multiplies the values, against map units (metres, for a raster in degrees). If not set, values are scaled to unit variance and the longer side to 100, so units do not matter.</source>
   <translation>Multiplie les valeurs, par rapport aux unités de la carte (mètres, pour un raster en degrés). Par défaut, les valeurs sont ramenées à une variance de 1 et le plus long côté à 100, de sorte que les unités n'importent pas.</translation>
  </message>
  <message>
   <source>Smallest region, m²</source>
   <translation>Plus petite région, m²</translation>
  </message>
  <message>
   <source>Polynomial</source>
   <translation>Polynôme</translation>
  </message>
  <message>
   <source>Exact-fit configuration</source>
   <translation>Configuration de l'ajustement exact</translation>
  </message>
  <message>
   <source>Z factor</source>
   <translation>Facteur Z</translation>
  </message>
  <message>
   <source>1 concave elliptic (a bowl), 2 concave hyperbolic, 3 convex hyperbolic, 4 convex elliptic (a dome), and 0 flat.</source>
   <translation>1 concave elliptique (une cuvette), 2 concave hyperbolique, 3 convexe hyperbolique, 4 convexe elliptique (un dôme) et 0 plat.</translation>
  </message>
  <message>
   <source>Classes</source>
   <translation>Classes</translation>
  </message>
  <message>
   <source>Contiguous cells of one class, with their area, mean, extreme and its place.</source>
   <translation>Cellules contiguës d'une même classe, avec leur superficie, leur moyenne, leur extremum et sa position.</translation>
  </message>
  <message>
   <source>Regions</source>
   <translation>Régions</translation>
  </message>
  <message>
   <source>Shape classes of {subject}</source>
   <translation>Classes de forme de {subject}</translation>
  </message>
  <message>
   <source>flat</source>
   <translation>plat</translation>
  </message>
  <message>
   <source>very low (concave elliptic)</source>
   <translation>très bas (concave elliptique)</translation>
  </message>
  <message>
   <source>low (concave hyperbolic)</source>
   <translation>bas (concave hyperbolique)</translation>
  </message>
  <message>
   <source>high (convex hyperbolic)</source>
   <translation>haut (convexe hyperbolique)</translation>
  </message>
  <message>
   <source>very high (convex elliptic)</source>
   <translation>très haut (convexe elliptique)</translation>
  </message>
  <message>
   <source>Total in: {total_in}. Total out: {total_out}.</source>
   <translation>Total en entrée : {total_in}. Total en sortie : {total_out}.</translation>
  </message>
  <message>
   <source>Mean of the zones: {total_in}. Mean of the surface: {total_out}.</source>
   <translation>Moyenne des zones : {total_in}. Moyenne de la surface : {total_out}.</translation>
  </message>
  <message>
   <source>{method}: {subject}</source>
   <translation>{method} : {subject}</translation>
  </message>
  <message>
   <source>Lines that share a vertex wherever they join, such as OpenStreetMap's. Spans are then minutes or distances along them. The mode of travel is under Advanced.</source>
   <translation>Des lignes qui partagent un sommet à chaque jonction, comme celles d'OpenStreetMap. Les portées sont alors des minutes ou des distances par la route. Le mode de déplacement est dans les paramètres avancés.</translation>
  </message>
  <message>
   <source>Walking, cycling and driving read an OpenStreetMap or Geofabrik layer as a router would: its road classes, access tags, one-way streets and speed limits. In a layer without classes, every line is an ordinary street.</source>
   <translation>À pied, à vélo et en voiture, une couche d'OpenStreetMap ou de Geofabrik est lue comme par un calculateur d'itinéraires : classes de routes, tags d'accès, sens uniques et limitations de vitesse. Dans une couche sans classes, chaque ligne est une rue ordinaire.</translation>
  </message>
  <message>
   <source>Every line as given</source>
   <translation>Toutes les lignes telles quelles</translation>
  </message>
  <message>
   <source>Walking</source>
   <translation>À pied</translation>
  </message>
  <message>
   <source>Cycling</source>
   <translation>À vélo</translation>
  </message>
  <message>
   <source>Driving</source>
   <translation>En voiture</translation>
  </message>
  <message>
   <source>Mode of travel</source>
   <translation>Mode de déplacement</translation>
  </message>
  <message>
   <source>In km/h, or text such as 30 mph. If not set, cycling and driving read the tag maxspeed.</source>
   <translation>En km/h, ou un texte comme 30 mph. Par défaut, le vélo et la voiture lisent le tag maxspeed.</translation>
  </message>
  <message>
   <source>The speed of a walker or a cyclist; of a car in a layer without classes; or, with every line as given, of each road that has none. Left at 5, it is 15 for cycling and 30 for driving.</source>
   <translation>La vitesse d'un piéton ou d'un cycliste ; celle d'une voiture dans une couche sans classes ; ou, avec toutes les lignes telles quelles, celle de chaque route qui n'en a pas. Laissée à 5, elle vaut 15 à vélo et 30 en voiture.</translation>
  </message>
  <message>
   <source>Such as oneway: yes along the line, -1 against it, and no for both ways. If not set, cycling and driving read the tag oneway.</source>
   <translation>Par exemple oneway : yes dans le sens de la ligne, -1 à contresens, et no pour les deux sens. Par défaut, le vélo et la voiture lisent le tag oneway.</translation>
  </message>
  <message>
   <source>In place of roads: a row for each journey, from your own router. A pair that is absent is out of reach.</source>
   <translation>À la place des routes : une ligne par trajet, issue de votre propre calculateur. Un couple absent est hors de portée.</translation>
  </message>
  <message>
   <source>Of the table of times. It may be left unset if that has three columns.</source>
   <translation>De la table de temps. Facultatif si elle a trois colonnes.</translation>
  </message>
  <message>
   <source>From</source>
   <translation>De</translation>
  </message>
  <message>
   <source>To</source>
   <translation>Vers</translation>
  </message>
  <message>
   <source>Minutes</source>
   <translation>Minutes</translation>
  </message>
  <message>
   <source>Speed field</source>
   <translation>Champ de vitesse</translation>
  </message>
  <message>
   <source>Speed, km/h</source>
   <translation>Vitesse, km/h</translation>
  </message>
  <message>
   <source>One-way field</source>
   <translation>Champ de sens unique</translation>
  </message>
  <message>
   <source>As the table of times has it.</source>
   <translation>Tel qu'il figure dans la table de temps.</translation>
  </message>
  <message>
   <source>Choose either {roads} or {table}, not both.</source>
   <translation>Choisissez {roads} ou {table}, pas les deux.</translation>
  </message>
  <message>
   <source>{parameter} is a time, which needs {roads} or {table}.</source>
   <translation>{parameter} est une durée, ce qui demande {roads} ou {table}.</translation>
  </message>
  <message>
   <source>{parameter} is a distance, but {table} has minutes. Write one such as 15 min.</source>
   <translation>{parameter} est une distance, mais {table} a des minutes. Écrivez par exemple 15 min.</translation>
  </message>
  <message>
   <source>Choose {parameter}, so that the table of times can be matched.</source>
   <translation>Choisissez {parameter}, pour que la table de temps puisse être appariée.</translation>
  </message>
  <message>
   <source>{parameter} must be a time, as {span} is. Write one such as 30 min.</source>
   <translation>{parameter} doit être une durée, comme {span}. Écrivez par exemple 30 min.</translation>
  </message>
  <message>
   <source>{parameter} must be a distance, as {span} is. Write one such as 5 km.</source>
   <translation>{parameter} doit être une distance, comme {span}. Écrivez par exemple 5 km.</translation>
  </message>
  <message>
   <source>{parameter} takes one value, above zero.</source>
   <translation>{parameter} prend une seule valeur, supérieure à zéro.</translation>
  </message>
  <message>
   <source>{layer} has no place in the grid's CRS. Check both CRSs.</source>
   <translation>{layer} n'a pas de position dans le SCR de la grille. Vérifiez les deux SCR.</translation>
  </message>
  <message>
   <source>{layer} holds {value}, but a count cannot be negative. If that is a code for no data, list it in {codes}. If the counts are truly signed, turn on {parameter}.</source>
   <translation>{layer} contient {value}, mais un effectif ne peut pas être négatif. S'il s'agit d'un code d'absence de données, indiquez-le dans {codes}. Si les effectifs peuvent réellement être négatifs, activez {parameter}.</translation>
  </message>
  <message>
   <source>{layer} holds neither counts nor their density: it was saved with the units {units}. Rates, levels and potentials cannot be added up, so use the surface of a count.</source>
   <translation>{layer} ne contient ni des effectifs ni leur densité : ce raster a été enregistré avec l'unité {units}. Les taux, les niveaux et les potentiels ne s'additionnent pas ; utilisez donc la surface d'un effectif.</translation>
  </message>
  <message>
   <source>{layer} is a picture in three bands of colour, and not a grid of counts.</source>
   <translation>{layer} est une image en trois bandes de couleur, et non une grille d'effectifs.</translation>
  </message>
  <message>
   <source>{layer} is one of Isopleth's surfaces, and is read in the units that it was saved in: {units}. At a span shorter than its zones are wide, the map shows the interpolation as much as the data.</source>
   <translation>{layer} est une surface d'Isopleth, lue dans l'unité où elle a été enregistrée : {units}. À une portée inférieure à la largeur de ses zones, la carte montre l'interpolation autant que les données.</translation>
  </message>
  <message>
   <source>{layer} held counts per cell but has been resampled. It is read as counts per pixel, which is right only if the resampling added the counts up.</source>
   <translation>Le raster {layer} contenait des effectifs par cellule, mais a été rééchantillonné. Il est lu comme des effectifs par pixel, ce qui n'est juste que si le rééchantillonnage les a additionnés.</translation>
  </message>
  <message>
   <source>{layer} is not marked as one of Isopleth's surfaces, so it is read as counts per pixel. If it holds a density, multiply it by the area of a pixel first.</source>
   <translation>Le raster {layer} n'est pas marqué comme une surface d'Isopleth ; il est donc lu comme des effectifs par pixel. S'il contient une densité, multipliez-la d'abord par la superficie d'un pixel.</translation>
  </message>
  <message>
   <source>The name of {layer} suggests a density, but it is read as counts.</source>
   <translation>Le nom de {layer} évoque une densité, mais ses valeurs sont lues comme des effectifs.</translation>
  </message>
  <message>
   <source>{layer} looks like a map of classes, but it is read as counts.</source>
   <translation>{layer} ressemble à une carte de classes, mais ses valeurs sont lues comme des effectifs.</translation>
  </message>
  <message>
   <source>{layer} has {count} bands, and only the first is read. To read another, extract it first with GDAL's Rearrange bands.</source>
   <translation>{layer} a {count} bandes, et seule la première est lue. Pour en lire une autre, extrayez-la d'abord avec Réorganiser les bandes de GDAL.</translation>
  </message>
  <message>
   <source>The NoData pixels of {layer} are taken to lie outside the study area. If they are uninhabited land, turn on {parameter}.</source>
   <translation>Les pixels sans données de {layer} sont considérés comme hors de la zone d'étude. S'il s'agit de terres inhabitées, activez {parameter}.</translation>
  </message>
  <message>
   <source>{crs} is not true to area here, so cells differ in size on the ground. Densities use each cell's true area.</source>
   <translation>{crs} ne conserve pas les superficies ici : les cellules diffèrent donc en taille sur le terrain. Les densités utilisent la superficie réelle de chaque cellule.</translation>
  </message>
  <message>
   <source>{parameter} is in degrees, but cells are measured in metres. Choose a projected CRS, or leave it unset.</source>
   <translation>{parameter} est en degrés, mais les cellules se mesurent en mètres. Choisissez un SCR projeté, ou laissez ce paramètre vide.</translation>
  </message>
  <message>
   <source>{own} is not true to area, so the work is done in an equal-area CRS: {crs}.</source>
   <translation>{own} ne conserve pas les superficies : le calcul se fait donc dans un SCR en projection équivalente : {crs}.</translation>
  </message>
  <message>
   <source>With no CRS to convert from, the input is taken to be in {crs}.</source>
   <translation>Faute de SCR de départ, l'entrée est supposée être en {crs}.</translation>
  </message>
  <message>
   <source>{parameter} must have square cells and no rotation, but it is rotated or its cells are {width} by {height}.</source>
   <translation>{parameter} doit avoir des cellules carrées et aucune rotation, mais il est tourné ou ses cellules font {width} sur {height}.</translation>
  </message>
  <message>
   <source>{layer} has so many cells under the zones that the run will be slow. To finish in a few minutes, cancel, and resample it to cells that are {factor} times as wide.</source>
   <translation>{layer} a tant de cellules sous les zones que le traitement sera lent. Pour finir en quelques minutes, annulez et rééchantillonnez-le avec des cellules {factor} fois plus larges.</translation>
  </message>
  <message>
   <source>it is not a raster file. Export it to GeoTIFF first.</source>
   <translation>ce n'est pas un fichier raster. Exportez d'abord la couche en GeoTIFF.</translation>
  </message>
  <message>
   <source>{layer} has no band {band}.</source>
   <translation>{layer} n'a pas de bande {band}.</translation>
  </message>
  <message>
   <source>{layer} holds {value}, which is taken as a code for no data.</source>
   <translation>{layer} contient {value}, considéré comme un code d'absence de données.</translation>
  </message>
  <message>
   <source>{layer} holds {value}, which is used as data but may be a code for no data. If it is, add it to the layer's no-data values.</source>
   <translation>{layer} contient {value}, qui est utilisé comme donnée mais pourrait être un code d'absence de données. Dans ce cas, ajoutez-le aux valeurs nulles de la couche.</translation>
  </message>
  <message>
   <source>Cannot read {layer}: {cause}</source>
   <translation>Impossible de lire {layer} : {cause}</translation>
  </message>
  <message>
   <source>{layer} has more than {limit} million cells. Clip it, or make or resample it with cells that are {factor} times as wide.</source>
   <translation>{layer} a plus de {limit} millions de cellules. Découpez-la, ou refaites-la ou rééchantillonnez-la avec des cellules {factor} fois plus larges.</translation>
  </message>
  <message>
   <source>Or choose a small part of it with {parameter}.</source>
   <translation>Ou choisissez-en une petite partie avec {parameter}.</translation>
  </message>
  <message>
   <source>That is a cell size of {size} m.</source>
   <translation>Cela correspond à une taille de cellule de {size} m.</translation>
  </message>
  <message>
   <source>{layer} holds only no data.</source>
   <translation>{layer} ne contient que des cellules sans données.</translation>
  </message>
  <message>
   <source>{layer} held counts per cell but has been resampled, so it gives no counts.</source>
   <translation>Le raster {layer} contenait des effectifs par cellule, mais a été rééchantillonné : il ne fournit donc pas d'effectifs.</translation>
  </message>
  <message>
   <source>{title}, in units of {unit}</source>
   <translation>{title}, en unités de {unit}</translation>
  </message>
  <message>
   <source>Ancillary layers</source>
   <translation>Couches auxiliaires</translation>
  </message>
  <message>
   <source>Within each zone, the count was distributed by dasymetric mapping, in proportion to a density that is smooth in its logarithm and that preserves every zone's total.</source>
   <translation>Dans chaque zone, l'effectif a été réparti par cartographie dasymétrique, en proportion d'une densité dont le logarithme est lisse et qui conserve le total de chaque zone.</translation>
  </message>
  <message>
   <source>That density was multiplied by weights from the ancillary layers {layers}, which were fitted to the zones' counts as far as cross-validation supported them.</source>
   <translation>Cette densité a été multipliée par des poids tirés des couches auxiliaires {layers}, ajustés aux effectifs des zones dans la mesure où la validation croisée les confirmait.</translation>
  </message>
  <message>
   <source>The raster {layer} was applied as fixed weights.</source>
   <translation>Le raster {layer} a été appliqué comme poids fixes.</translation>
  </message>
  <message>
   <source>The polygons of {layer} were treated as uninhabited.</source>
   <translation>Les polygones de {layer} ont été considérés comme inhabités.</translation>
  </message>
  <message>
   <source>in it</source>
   <translation>dedans</translation>
  </message>
  <message>
   <source>elsewhere</source>
   <translation>ailleurs</translation>
  </message>
  <message>
   <source>No other layer was given, so the surface rests on the zones' counts alone. Land cover or buildings usually place people far better.</source>
   <translation>Aucune autre couche n'a été donnée : la surface repose sur les seuls effectifs des zones. L'occupation du sol ou le bâti placent en général bien mieux la population.</translation>
  </message>
  <message>
   <source>yes</source>
   <translation>oui</translation>
  </message>
  <message>
   <source>no</source>
   <translation>non</translation>
  </message>
  <message>
   <source>Used</source>
   <translation>Utilisée</translation>
  </message>
  <message>
   <source>Gain on held-out zones, points</source>
   <translation>Gain sur les zones mises de côté, en points</translation>
  </message>
  <message>
   <source>The gain is how many percentage points fewer of the count are misplaced with the layer than without, when each zone is predicted from the others. It is given only where it is clear. A relative density of 2 is twice the mean, other things being equal.</source>
   <translation>Le gain indique de combien de points de pourcentage la part mal placée diminue avec la couche, quand chaque zone est prédite à partir des autres. Il n'est donné que s'il est net. Une densité relative de 2 est le double de la moyenne, toutes choses égales par ailleurs.</translation>
  </message>
  <message>
   <source>Relative density, with its 90% interval</source>
   <translation>Densité relative, avec son intervalle à 90%</translation>
  </message>
  <message>
   <source>Estimate</source>
   <translation>Estimation</translation>
  </message>
  <message>
   <source>Relative density</source>
   <translation>Densité relative</translation>
  </message>
  <message>
   <source>Share of the area, %</source>
   <translation>Part de la superficie, %</translation>
  </message>
  <message>
   <source>{estimate} (95% interval {lower} to {upper})</source>
   <translation>{estimate} (intervalle à 95 % de {lower} à {upper})</translation>
  </message>
  <message>
   <source>The table shows the first {shown} of {count} rows.</source>
   <translation>Le tableau montre les {shown} premières lignes sur {count}.</translation>
  </message>
  <message>
   <source>Assumptions</source>
   <translation>Hypothèses</translation>
  </message>
  <message>
   <source>Warnings</source>
   <translation>Avertissements</translation>
  </message>
  <message>
   <source>The run reported no assumptions and no warnings.</source>
   <translation>L'exécution n'a signalé aucune hypothèse ni aucun avertissement.</translation>
  </message>
  <message>
   <source>The analysis used Isopleth {version} ({algorithm}) in QGIS {qgis}.</source>
   <translation>L'analyse a utilisé Isopleth {version} ({algorithm}) dans QGIS {qgis}.</translation>
  </message>
  <message>
   <source>This command repeats the run, and writes to the current folder.</source>
   <translation>Cette commande répète l'exécution et écrit dans le dossier courant.</translation>
  </message>
  <message>
   <source>First export {layers} as used here, with any selection or filter, and put each file's path in place of its name in angle brackets.</source>
   <translation>Exportez d'abord {layers} comme utilisé ici, avec toute sélection ou tout filtre, et mettez le chemin de chaque fichier à la place de son nom entre chevrons.</translation>
  </message>
  <message>
   <source>Input</source>
   <translation>Entrée</translation>
  </message>
  <message>
   <source>higher, could be chance</source>
   <translation>plus haut, peut-être par hasard</translation>
  </message>
  <message>
   <source>lower, could be chance</source>
   <translation>plus bas, peut-être par hasard</translation>
  </message>
  <message>
   <source>per {base}</source>
   <translation>pour {base}</translation>
  </message>
  <message>
   <source>under {upper}</source>
   <translation>moins de {upper}</translation>
  </message>
  <message>
   <source>{lower} and over</source>
   <translation>{lower} et plus</translation>
  </message>
  <message>
   <source>all values</source>
   <translation>toutes les valeurs</translation>
  </message>
  <message>
   <source>In {field}, {value} is read as having decimals, because {reason}.</source>
   <translation>Dans {field}, {value} est lu comme un nombre décimal, car {reason}.</translation>
  </message>
  <message>
   <source>In {field}, {value} is read as thousands, because {reason}.</source>
   <translation>Dans {field}, {value} est lu avec un séparateur de milliers, car {reason}.</translation>
  </message>
  <message>
   <source>If that is wrong, convert the field to numbers first.</source>
   <translation>Si c'est faux, convertissez d'abord le champ en nombres.</translation>
  </message>
  <message>
   <source>{parameter} overrides that.</source>
   <translation>{parameter} permet d'en décider autrement.</translation>
  </message>
  <message>
   <source>cases and people are whole numbers</source>
   <translation>les cas et les personnes sont des nombres entiers</translation>
  </message>
  <message>
   <source>the table's other fields are written that way</source>
   <translation>les autres champs de la table sont écrits ainsi</translation>
  </message>
  <message>
   <source>the field is a count, and its smaller values are whole numbers</source>
   <translation>le champ est un effectif, dont les plus petites valeurs sont entières</translation>
  </message>
  <message>
   <source>the file's format implies it</source>
   <translation>le format du fichier l'implique</translation>
  </message>
  <message>
   <source>few journeys take a thousand minutes</source>
   <translation>peu de trajets durent mille minutes</translation>
  </message>
  <message>
   <source>Field {field} holds {value} at {feature}, which is not a number.</source>
   <translation>Pour {feature}, le champ {field} contient {value}, qui n'est pas un nombre.</translation>
  </message>
  <message>
   <source>Field {field} reads two ways: it holds {value} at {feature}, but also {other}. Use one decimal mark throughout.</source>
   <translation>Le champ {field} est ambigu : il contient {value} pour {feature}, mais aussi {other}. Utilisez partout le même séparateur décimal.</translation>
  </message>
  <message>
   <source>Field {field} reads two ways: {value} at {feature} could be {first} or {second}. Remove the thousands separators, or convert the field to numbers.</source>
   <translation>Le champ {field} est ambigu : {value}, pour {feature}, peut valoir {first} ou {second}. Supprimez les séparateurs de milliers, ou convertissez le champ en nombres.</translation>
  </message>
  <message>
   <source>Field {field} holds {value} at {feature}, which is too large.</source>
   <translation>Pour {feature}, le champ {field} contient {value}, une valeur trop grande.</translation>
  </message>
  <message>
   <source>In {field}, some values have a flag, {count} in all, such as {value}. Their numbers are used without it, and one in parentheses is read as positive.</source>
   <translation>Dans {field}, certaines valeurs portent un indicateur, {count} en tout, comme {value}. Leurs nombres sont utilisés sans lui, et un nombre entre parenthèses est lu comme positif.</translation>
  </message>
  <message>
   <source>{parameter} holds {value}, which is not plainly a list of distances. Write one such as 500 m, 2.5 km. The units are m, km, mi and ft.</source>
   <translation>{parameter} contient {value}, qui n'est pas clairement une liste de distances. Écrivez par exemple 500 m, 2.5 km. Les unités sont m, km, mi et ft.</translation>
  </message>
  <message>
   <source>{parameter} holds {value}, which is not plainly a list of times. Write one such as 15 min, 1.5 h, and mix no distance in.</source>
   <translation>{parameter} contient {value}, qui n'est pas clairement une liste de durées. Écrivez par exemple 15 min, 1.5 h, sans y mêler de distance.</translation>
  </message>
  <message>
   <source>{parameter} holds {value}, which is not plainly a number. Write a list such as 0.5, 10, 2000.</source>
   <translation>{parameter} contient {value}, qui n'est pas clairement un nombre. Écrivez une liste telle que 0.5, 10, 2000.</translation>
  </message>
  <message>
   <source>1,234.5</source>
   <translation>1 234,5</translation>
  </message>
  <message>
   <source>count per cell</source>
   <translation>effectif par cellule</translation>
  </message>
  <message>
   <source>per hectare</source>
   <translation>par hectare</translation>
  </message>
  <message>
   <source>per square mile</source>
   <translation>par mille carré</translation>
  </message>
  <message>
   <source>{parameter} has no rows.</source>
   <translation>{parameter} n'a aucune ligne.</translation>
  </message>
  <message>
   <source>Exact copies of earlier rows are left out, {count} in all: {rows}.</source>
   <translation>Les copies exactes de lignes précédentes sont écartées, {count} en tout : {rows}.</translation>
  </message>
  <message>
   <source>row {ids}</source>
   <translation>ligne {ids}</translation>
  </message>
  <message>
   <source>rows {ids}</source>
   <translation>lignes {ids}</translation>
  </message>
  <message>
   <source>In {parameter}, line {line} has more values than the header, so they would land in the wrong columns. Put quotation marks around a value that holds the separator.</source>
   <translation>Dans {parameter}, la ligne {line} a plus de valeurs que l'en-tête : elles tomberaient dans les mauvaises colonnes. Mettez entre guillemets une valeur qui contient le séparateur.</translation>
  </message>
  <message>
   <source>Eurostat's flags, such as p for provisional, are dropped from {count} values.</source>
   <translation>Les indicateurs d'Eurostat, comme p pour provisoire, sont retirés de {count} valeurs.</translation>
  </message>
  <message>
   <source>{parameter} cannot be read as {encoding}: {cause}</source>
   <translation>{parameter} ne peut pas être lue en {encoding} : {cause}</translation>
  </message>
  <message>
   <source>{layer} is not in UTF-8, and is read as {encoding}: {words}. If that is garbled, save it as UTF-8, or name its encoding if the dialog asks for one.</source>
   <translation>{layer} n'est pas en UTF-8, et est lue en {encoding} : {words}. Si c'est illisible, enregistrez-la en UTF-8, ou indiquez son encodage si le dialogue le demande.</translation>
  </message>
  <message>
   <source>In {layer}, line {line} has a quotation mark that is not closed, so the rows after it would be lost. Mend it and run again.</source>
   <translation>Dans {layer}, la ligne {line} a un guillemet non fermé : les lignes suivantes seraient perdues. Corrigez-la et relancez.</translation>
  </message>
  <message>
   <source>Polygons that share an id became one zone, {count} in all: {features}.</source>
   <translation>Les polygones de même identifiant sont devenus une zone, {count} en tout : {features}.</translation>
  </message>
  <message>
   <source>Where the polygons of one zone differ, it gets NULL: in {fields}.</source>
   <translation>Là où les polygones d'une zone diffèrent, elle reçoit NULL : dans {fields}.</translation>
  </message>
  <message>
   <source>Choose {parameter}. The table needs a row for each journey, and its fields are: {fields}.</source>
   <translation>Choisissez {parameter}. La table doit avoir une ligne par trajet, et ses champs sont : {fields}.</translation>
  </message>
  <message>
   <source>{parameter} needs three different fields: from, to and time.</source>
   <translation>{parameter} demande trois champs différents : départ, arrivée et temps.</translation>
  </message>
  <message>
   <source>Judging by the table's columns, journeys go from {start} to {end}, and take the minutes in {cost}. Choose the three fields to override that.</source>
   <translation>D'après les colonnes de la table, les trajets vont de {start} à {end}, et durent les minutes de {cost}. Choisissez les trois champs pour en décider autrement.</translation>
  </message>
  <message>
   <source>In {parameter}, {row} has a negative time: {value}.</source>
   <translation>Dans {parameter}, {row} a un temps négatif : {value}.</translation>
  </message>
  <message>
   <source>{parameter} must be the layer "lines" of that file. Add |layername=lines.</source>
   <translation>{parameter} doit être la couche « lines » de ce fichier. Ajoutez |layername=lines.</translation>
  </message>
  <message>
   <source>Every denominator is 0, so there is no rate.</source>
   <translation>Tous les dénominateurs valent 0 : il n'y a donc pas de taux.</translation>
  </message>
  <message>
   <source>Zones whose denominator is 0 have no rate, and are left out: {features}.</source>
   <translation>Les zones dont le dénominateur vaut 0 n'ont pas de taux et sont exclues : {features}.</translation>
  </message>
  <message>
   <source>Some zones have a count but a denominator of 0. Their count is pooled with their neighbours', and raises the rate around them: {features}.</source>
   <translation>Certaines zones ont un effectif mais un dénominateur nul. Leur effectif est mutualisé avec celui de leurs voisines, et relève le taux alentour : {features}.</translation>
  </message>
  <message>
   <source>No polygon in {layer} has a value in {fields}.</source>
   <translation>Aucun polygone de {layer} n'a de valeur dans {fields}.</translation>
  </message>
  <message>
   <source>The denominator {field} is 0 where the count is not, so no rate can reproduce the count of {features}. Correct those zones, or merge them with a neighbour.</source>
   <translation>Le dénominateur {field} vaut 0 là où l'effectif n'est pas nul : aucun taux ne peut donc reproduire l'effectif pour {features}. Corrigez ces zones, ou fusionnez-les avec une voisine.</translation>
  </message>
  <message>
   <source>Zones with no value in the denominator {field} are left out as no data, with their count of {count}: {features}.</source>
   <translation>Les zones sans valeur dans le dénominateur {field} sont exclues faute de données, avec leur effectif de {count} : {features}.</translation>
  </message>
  <message>
   <source>Field {field} holds bounds, such as {value}, which are taken as the values themselves: {features}.</source>
   <translation>Le champ {field} contient des bornes, comme {value}, qui sont prises pour les valeurs elles-mêmes : {features}.</translation>
  </message>
  <message>
   <source>Features with no value in {field} are left out: {features}.</source>
   <translation>Les entités sans valeur dans {field} sont exclues : {features}.</translation>
  </message>
  <message>
   <source>To count them as zero, turn on {parameter}.</source>
   <translation>Pour les compter comme zéro, activez {parameter}.</translation>
  </message>
  <message>
   <source>Field {field} is negative, for example {value}, at {features}. If that is a code for no data, list it in {parameter}.</source>
   <translation>Le champ {field} est négatif, par exemple {value}, pour {features}. Si c'est un code d'absence de données, indiquez-le dans {parameter}.</translation>
  </message>
  <message>
   <source>{code} in {count} of the features</source>
   <translation>{code} dans {count} des entités</translation>
  </message>
  <message>
   <source>Field {field} holds codes that are taken as missing: {codes}.</source>
   <translation>Le champ {field} contient des codes considérés comme manquants : {codes}.</translation>
  </message>
  <message>
   <source>To keep a number as data, list it in {parameter} after an exclamation mark.</source>
   <translation>Pour garder un nombre comme donnée, ajoutez-le à {parameter} après un point d'exclamation.</translation>
  </message>
  <message>
   <source>Some offices write a dash for zero. If so, list it in {parameter}.</source>
   <translation>Certains instituts écrivent un tiret pour zéro. Dans ce cas, indiquez-le dans {parameter}.</translation>
  </message>
  <message>
   <source>If the counts are truly signed, turn on {parameter}.</source>
   <translation>Si les effectifs peuvent réellement être négatifs, activez {parameter}.</translation>
  </message>
  <message>
   <source>A count of {count} in {field} is left out: there is no geometry for {features}.</source>
   <translation>Un effectif de {count} dans {field} est exclu : il n'y a pas de géométrie pour {features}.</translation>
  </message>
  <message>
   <source>{layer} has no polygons.</source>
   <translation>{layer} ne contient aucun polygone.</translation>
  </message>
  <message>
   <source>{layer} has no points.</source>
   <translation>{layer} ne contient aucun point.</translation>
  </message>
  <message>
   <source>{layer} has no points, lines or polygons.</source>
   <translation>{layer} n'a ni points, ni lignes, ni polygones.</translation>
  </message>
  <message>
   <source>In {layer}, an edge leaps most of the way round the globe, and is taken to go the short way: {features}. For the long way, add vertices along it.</source>
   <translation>Dans {layer}, un côté fait presque le tour du globe ; il est pris par le chemin court : {features}. Pour le chemin long, ajoutez-y des sommets.</translation>
  </message>
  <message>
   <source>{layer} is set to stop at an invalid geometry, and has one: {features}.</source>
   <translation>{layer} est réglée pour s'arrêter sur une géométrie invalide, et en contient une : {features}.</translation>
  </message>
  <message>
   <source>{layer} is set to skip invalid geometries, so these have none: {features}.</source>
   <translation>{layer} est réglée pour ignorer les géométries invalides ; celles-ci n'en ont donc pas : {features}.</translation>
  </message>
  <message>
   <source>In {layer}, invalid polygons were repaired: {features}.</source>
   <translation>Dans {layer}, des polygones invalides ont été réparés : {features}.</translation>
  </message>
  <message>
   <source>{layer} is empty: it has no features, or none is selected.</source>
   <translation>La couche {layer} est vide : elle n'a aucune entité, ou aucune n'est sélectionnée.</translation>
  </message>
  <message>
   <source>{layer} has a CRS in degrees, {crs}, but its coordinates reach x = {x}, y = {y}, which cannot be degrees. Assign the layer its true CRS.</source>
   <translation>{layer} a un SCR en degrés, {crs}, mais ses coordonnées atteignent x = {x}, y = {y}, qui ne peuvent pas être des degrés. Assignez à la couche son véritable SCR.</translation>
  </message>
  <message>
   <source>{layer} has the projected CRS {crs}, but its coordinates look like degrees. If they are, every distance and density will be wrong: assign the layer its true CRS.</source>
   <translation>{layer} a le SCR projeté {crs}, mais ses coordonnées ressemblent à des degrés. Si c'est le cas, toutes les distances et densités seront fausses : attribuez à la couche son vrai SCR.</translation>
  </message>
  <message>
   <source>{layer} has no CRS, so its coordinates are taken as metres, but they look like degrees. If they are, areas and densities will be wrong: assign the layer its CRS and run again.</source>
   <translation>{layer} n'a pas de SCR : ses coordonnées sont donc supposées en mètres, mais elles ressemblent à des degrés. Si c'est le cas, les superficies et les densités seront fausses : assignez son SCR à la couche et relancez le calcul.</translation>
  </message>
  <message>
   <source>{layer} has no CRS, so its coordinates are taken as metres.</source>
   <translation>{layer} n'a pas de SCR : ses coordonnées sont donc supposées en mètres.</translation>
  </message>
  <message>
   <source>{layer} has no CRS, so it is taken to be in the input's.</source>
   <translation>{layer} n'a pas de SCR : celui de l'entrée est donc utilisé.</translation>
  </message>
  <message>
   <source>Standardise cases for age</source>
   <translation>Standardiser des cas sur l'âge</translation>
  </message>
  <message>
   <source>SMR,SIR,standardized mortality ratio,indirect standardisation,age adjustment,expected cases,disease,epidemiology,age standardization,incidence,direct standardisation,age-adjusted rate,ASR,DSR,standard population</source>
   <translation>SMR,SIR,ratio standardisé de mortalité,standardisation indirecte,ajustement sur l'âge,cas attendus,maladie,épidémiologie,standardisation sur l'âge,incidence,standardisation directe,taux standardisé,ASR,DSR,population type,population de référence</translation>
  </message>
  <message>
   <source>Gives each zone's age-standardised rate, and its ratio to expected cases (SMR).</source>
   <translation>Donne le taux standardisé sur l'âge de chaque zone, et son rapport aux cas attendus (SMR).</translation>
  </message>
  <message>
   <source>The table has a row for each zone and stratum, such as an age and a sex. A zone's expected cases are those that it would have at the rates of all the zones. The ratio of observed to expected gets an exact 95% interval.</source>
   <translation>La table a une ligne par zone et par strate, comme un âge et un sexe. Les cas attendus d'une zone sont ceux qu'elle aurait aux taux de l'ensemble des zones. Le rapport des observés aux attendus reçoit un intervalle exact à 95 %.</translation>
  </message>
  <message>
   <source>Each zone also gets a directly standardised rate per 100,000, with a 95% interval. Its standard is the population of all the zones, unless you give one, such as the European or the WHO standard, among the advanced parameters.</source>
   <translation>Chaque zone reçoit aussi un taux standardisé par la méthode directe pour 100 000, avec un intervalle à 95 %. La population type est celle de toutes les zones, sauf si vous en donnez une dans les paramètres avancés, comme celle de l'Europe ou de l'OMS.</translation>
  </message>
  <message>
   <source>If the population is published apart, or the table omits rows with no cases, give a population table too. An absent row of cases is then 0. Suppressed counts are named, and never taken as zero.</source>
   <translation>Si la population est publiée à part, ou si la table omet les lignes sans cas, donnez aussi une table de population. Une ligne de cas absente vaut alors 0. Les effectifs masqués sont nommés, et jamais pris pour zéro.</translation>
  </message>
  <message>
   <source>Then give observed and expected to Poisson kriging, or to High and low regions.</source>
   <translation>Donnez ensuite observed et expected au krigeage de Poisson, ou aux régions hautes et basses.</translation>
  </message>
  <message>
   <source>The fields to adjust for, such as age and sex.</source>
   <translation>Les champs d'ajustement, comme l'âge et le sexe.</translation>
  </message>
  <message>
   <source>The number of cases or deaths in each row.</source>
   <translation>Le nombre de cas ou de décès de chaque ligne.</translation>
  </message>
  <message>
   <source>The people at risk in each row, or their person-years. Leave it empty if they are in a population table.</source>
   <translation>La population à risque de chaque ligne, ou ses personnes-années. Laissez vide si elle figure dans une table de population.</translation>
  </message>
  <message>
   <source>Only for a table that has a blank or a dash where there were no cases.</source>
   <translation>Seulement pour une table qui a un vide ou un tiret quand il n'y a pas de cas.</translation>
  </message>
  <message>
   <source>A row for each zone and stratum: a CSV file, sheet or layer.</source>
   <translation>Une ligne par zone et par strate : un fichier CSV, une feuille ou une couche.</translation>
  </message>
  <message>
   <source>Strata</source>
   <translation>Strates</translation>
  </message>
  <message>
   <source>Blank cases are zero</source>
   <translation>Les cas vides valent zéro</translation>
  </message>
  <message>
   <source>Standardised rates and ratios</source>
   <translation>Taux et rapports standardisés</translation>
  </message>
  <message>
   <source>The zones with observed and expected cases, their ratio, the directly standardised rate, and the intervals of both.</source>
   <translation>Les zones avec leurs cas observés et attendus, leur rapport, le taux standardisé par la méthode directe et les intervalles des deux.</translation>
  </message>
  <message>
   <source>Choose the column with the people in {parameter}. The columns are {fields}.</source>
   <translation>Choisissez la colonne des habitants dans {parameter}. Les colonnes sont {fields}.</translation>
  </message>
  <message>
   <source>Field {field} holds no number.</source>
   <translation>Le champ {field} ne contient aucun nombre.</translation>
  </message>
  <message>
   <source>Standardised ratio of {field}</source>
   <translation>Ratio standardisé de {field}</translation>
  </message>
  <message>
   <source>Standardised rate of {field} per 100,000</source>
   <translation>Taux standardisé de {field} pour 100 000</translation>
  </message>
  <message>
   <source>Crude rate of {field} per 100,000</source>
   <translation>Taux brut de {field} pour 100 000</translation>
  </message>
  <message>
   <source>unreliable rate</source>
   <translation>taux peu fiable</translation>
  </message>
  <message>
   <source>Note</source>
   <translation>Remarque</translation>
  </message>
  <message>
   <source>The zones have such fields already, so the new ones are {fields}.</source>
   <translation>Les zones ont déjà de tels champs ; les nouveaux sont donc {fields}.</translation>
  </message>
  <message>
   <source>The people of each zone and stratum, for one year or for several. With it, a row that the table of cases lacks counts as 0 cases.</source>
   <translation>Les habitants de chaque zone et strate, pour une ou plusieurs années. Avec elle, une ligne absente de la table des cas compte pour 0 cas.</translation>
  </message>
  <message>
   <source>If not set, the field named under Population, or the only column of counts.</source>
   <translation>Par défaut, le champ indiqué sous Population, ou la seule colonne d'effectifs.</translation>
  </message>
  <message>
   <source>If not set, the column that matches the most zones.</source>
   <translation>À défaut, la colonne qui correspond au plus de zones.</translation>
  </message>
  <message>
   <source>In the order of the strata. If not set, the fields with the same names or classes.</source>
   <translation>Dans l'ordre des strates. Par défaut, les champs qui ont les mêmes noms ou les mêmes classes.</translation>
  </message>
  <message>
   <source>Field with the people</source>
   <translation>Champ de la population</translation>
  </message>
  <message>
   <source>Field with the ids</source>
   <translation>Champ des identifiants</translation>
  </message>
  <message>
   <source>Fields with the strata</source>
   <translation>Champs des strates</translation>
  </message>
  <message>
   <source>A table with a row for each stratum, such as an age, and its count or share in a standard population. It changes only the direct rates. If not set, the population of all the zones.</source>
   <translation>Une table avec une ligne par strate, telle qu'un âge, et son effectif ou sa part dans une population type. Elle ne modifie que les taux standardisés directs. À défaut, la population de toutes les zones.</translation>
  </message>
  <message>
   <source>If not set, the only column of numbers.</source>
   <translation>À défaut, la seule colonne de nombres.</translation>
  </message>
  <message>
   <source>One for each of the strata, in their order; or fewer. If not set, the fields with the same names or classes.</source>
   <translation>Un pour chacune des strates, dans leur ordre ; ou moins. À défaut, les champs ayant les mêmes noms ou les mêmes classes.</translation>
  </message>
  <message>
   <source>Choose the field with the people in {parameter}, or give a {table}.</source>
   <translation>Choisissez le champ des habitants dans {parameter}, ou donnez une {table}.</translation>
  </message>
  <message>
   <source>The people are in {field}, the only column of counts. {parameter} overrides that.</source>
   <translation>Les habitants sont dans {field}, la seule colonne d'effectifs. {parameter} permet d'en décider autrement.</translation>
  </message>
  <message>
   <source>In {parameter}: {message}</source>
   <translation>Dans {parameter} : {message}</translation>
  </message>
  <message>
   <source>The standard population, as it was used</source>
   <translation>La population type, telle qu'elle a été utilisée</translation>
  </message>
  <message>
   <source>per 100,000</source>
   <translation>pour 100 000</translation>
  </message>
  <message>
   <source>the zones with complete data</source>
   <translation>les zones aux données complètes</translation>
  </message>
  <message>
   <source>all zones together</source>
   <translation>l'ensemble des zones</translation>
  </message>
  <message>
   <source>The crude rate of {field} in {place} is {rate}.</source>
   <translation>Le taux brut de {field} dans {place} est de {rate}.</translation>
  </message>
  <message>
   <source>Standardised by {strata} to {standard}, the rate of {field} in {place} is {rate}.</source>
   <translation>Standardisé selon {strata} sur {standard}, le taux de {field} dans {place} est de {rate}.</translation>
  </message>
  <message>
   <source>The rate of {field} in {place} is {rate}, and each zone's is standardised by {strata} to the population of all zones.</source>
   <translation>Le taux de {field} dans {place} est de {rate}, et celui de chaque zone est standardisé selon {strata} sur la population de toutes les zones.</translation>
  </message>
  <message>
   <source>No zone has a reliable rate, which needs 20 cases and an interval.</source>
   <translation>Aucune zone n'a de taux fiable, ce qui demande 20 cas et un intervalle.</translation>
  </message>
  <message>
   <source>The highest rate is in {zone}, at {rate}.</source>
   <translation>Le taux le plus élevé est celui de {zone}, à {rate}.</translation>
  </message>
  <message>
   <source>The highest reliable rate is in {zone}, at {rate}.</source>
   <translation>Le taux fiable le plus élevé est celui de {zone}, à {rate}.</translation>
  </message>
  <message>
   <source>That interval includes the overall rate.</source>
   <translation>Cet intervalle contient le taux global.</translation>
  </message>
  <message>
   <source>No zone is shown to have more {field} than expected.</source>
   <translation>Il n'est établi pour aucune zone qu'elle a plus de {field} qu'attendu.</translation>
  </message>
  <message>
   <source>The highest significant ratio of {field} to the expected number is in {zone}, at {ratio}.</source>
   <translation>Le rapport significatif le plus élevé de {field} au nombre attendu est celui de {zone}, à {ratio}.</translation>
  </message>
  <message>
   <source>The cases are significantly above the expected number in {high} of the {zones} zones tested, and below it in {low}. Chance alone can put one zone in 40 on each side.</source>
   <translation>Les cas sont significativement au-dessus du nombre attendu dans {high} des {zones} zones testées, et en dessous dans {low}. Le hasard seul peut placer une zone sur 40 de chaque côté.</translation>
  </message>
  <message>
   <source>Rate per 100,000 (95% interval)</source>
   <translation>Taux pour 100 000 (intervalle à 95 %)</translation>
  </message>
  <message>
   <source>Ratio to expected (95% interval)</source>
   <translation>Rapport aux attendus (intervalle à 95 %)</translation>
  </message>
  <message>
   <source>Zones, with the highest ratio first</source>
   <translation>Zones, en commençant par le rapport le plus élevé</translation>
  </message>
  <message>
   <source>Zones, with the highest rate first</source>
   <translation>Zones, en commençant par le taux le plus élevé</translation>
  </message>
  <message>
   <source>significantly high</source>
   <translation>significativement élevé</translation>
  </message>
  <message>
   <source>significantly low</source>
   <translation>significativement bas</translation>
  </message>
  <message>
   <source>The counts in {field} of {table} were matched to the zones of {layer}.</source>
   <translation>Les effectifs de {field} dans {table} ont été appariés aux zones de {layer}.</translation>
  </message>
  <message>
   <source>The population was taken from {table}.</source>
   <translation>La population a été tirée de {table}.</translation>
  </message>
  <message>
   <source>The rates are crude, since there are no strata.</source>
   <translation>Les taux sont bruts, puisqu'il n'y a pas de strates.</translation>
  </message>
  <message>
   <source>Expected cases were calculated from the rate of all zones together.</source>
   <translation>Les cas attendus ont été calculés à partir du taux de l'ensemble des zones.</translation>
  </message>
  <message>
   <source>the population of all zones</source>
   <translation>la population de toutes les zones</translation>
  </message>
  <message>
   <source>Rates were directly standardised by {strata} to {standard}.</source>
   <translation>Les taux ont été standardisés par la méthode directe selon {strata} sur {standard}.</translation>
  </message>
  <message>
   <source>Expected cases were calculated by indirect standardisation, from the rates of all zones together by {strata}.</source>
   <translation>Les cas attendus ont été calculés par standardisation indirecte, à partir des taux de l'ensemble des zones selon {strata}.</translation>
  </message>
  <message>
   <source>They are per 100,000 of the population at risk, summed over any periods, and have the 95% gamma interval of Fay and Feuer (1997). A rate is marked as unreliable if its relative standard error is above 22%, as that of fewer than 20 cases is.</source>
   <translation>Ils sont exprimés pour 100 000 personnes à risque, cumulées sur les éventuelles périodes, et ont l'intervalle gamma à 95 % de Fay et Feuer (1997). Un taux est signalé comme peu fiable si son erreur type relative dépasse 22 %, comme avec moins de 20 cas.</translation>
  </message>
  <message>
   <source>The ratio of observed to expected cases has the exact 95% Poisson interval of Garwood (1936). A zone is called significantly high or low if that interval excludes 1, with no correction for multiple testing.</source>
   <translation>Le rapport des cas observés aux cas attendus a l'intervalle de Poisson exact à 95 % de Garwood (1936). Le rapport d'une zone est dit significativement élevé ou bas si cet intervalle exclut 1, sans correction pour tests multiples.</translation>
  </message>
  <message>
   <source>Thiessen density from points</source>
   <translation>Densité de Thiessen à partir de points</translation>
  </message>
  <message>
   <source>points,density,Voronoi,heatmap,adaptive,Tobler,pycnophylactic</source>
   <translation>points,densité,Voronoï,carte de chaleur,adaptatif,Tobler,pycnophylactique</translation>
  </message>
  <message>
   <source>Makes a smooth density raster from points, with no bandwidth to choose.</source>
   <translation>Crée un raster de densité lisse à partir de points, sans largeur de bande à choisir.</translation>
  </message>
  <message>
   <source>Each point's count is spread over the land that is nearer to it than to any other, and then smoothed without leaving that land. Detail is fine where points crowd and broad where they are sparse. Points at the same place add up.</source>
   <translation>L'effectif de chaque point est réparti sur le territoire plus proche de lui que de tout autre, puis lissé sans quitter ce territoire. Le détail est fin là où les points sont serrés, et grossier là où ils sont épars. Les points situés au même endroit s'additionnent.</translation>
  </message>
  <message>
   <source>The points, in any CRS.</source>
   <translation>Les points, dans n'importe quel SCR.</translation>
  </message>
  <message>
   <source>Polygons that bound the surface; points outside are left out, with a warning. If not set, the points' convex hull with a margin.</source>
   <translation>Polygones qui délimitent la surface ; les points extérieurs sont exclus, avec un avertissement. Par défaut, l'enveloppe convexe des points, avec une marge.</translation>
  </message>
  <message>
   <source>{layer} has none of the codes of {legend}.</source>
   <translation>{layer} ne contient aucun des codes de {legend}.</translation>
  </message>
  <message>
   <source>Choose the field that holds the classes in {parameter}.</source>
   <translation>Choisissez dans {parameter} le champ qui contient les classes.</translation>
  </message>
  <message>
   <source>{parameter} needs a layer of classes: {cover} or {use}.</source>
   <translation>{parameter} demande une couche de classes : {cover} ou {use}.</translation>
  </message>
  <message>
   <source>{parameter} lists classes that do not occur under the zones: {labels}.</source>
   <translation>{parameter} contient des classes absentes sous les zones : {labels}.</translation>
  </message>
  <message>
   <source>{parameter} lists classes that are in both layers, and applies to both: {labels}.</source>
   <translation>{parameter} contient des classes présentes dans les deux couches, et s'applique aux deux : {labels}.</translation>
  </message>
  <message>
   <source>{layer} holds {value}, but its values must be finite and not negative. If that is a code for no data, set it as the raster's no-data value.</source>
   <translation>{layer} contient {value}, mais ses valeurs doivent être finies et non négatives. S'il s'agit d'un code d'absence de données, définissez-le comme valeur « sans données » du raster.</translation>
  </message>
  <message>
   <source>{share:.1%} of the zones' area lies beyond the edge of {layer}, and has weight 0.</source>
   <translation>Une part de {share:.1%} de la superficie des zones se trouve au-delà du bord de {layer} et a un poids de 0.</translation>
  </message>
  <message>
   <source>{layer} looks like a map of classes, but its codes are used as weights, so a higher code gets more of the count. Give it as the land cover where an algorithm takes one, or reclassify the codes into weights.</source>
   <translation>{layer} ressemble à une carte de classes, mais ses codes servent de poids : un code plus élevé reçoit donc une plus grande part de l’effectif. Donnez-la comme occupation du sol là où un algorithme en accepte une, ou reclassez les codes en poids.</translation>
  </message>
  <message>
   <source>{parameter} is a picture in three bands of colour, and not a map of class codes. Use the product's own single-band file, or GDAL's RGB to PCT.</source>
   <translation>{parameter} est une image en trois bandes de couleur, et non une carte de codes de classes. Utilisez le fichier à une bande du produit, ou RVB vers PCT de GDAL.</translation>
  </message>
  <message>
   <source>{parameter} has nobody under the zones.</source>
   <translation>{parameter} ne contient personne sous les zones.</translation>
  </message>
  <message>
   <source>{layer} looks like a map of classes. If it is, give it as {cover}.</source>
   <translation>{layer} ressemble à une carte de classes. Si c'est le cas, donnez-la comme {cover}.</translation>
  </message>
  <message>
   <source>{parameter} has more than {limit} distinct values, so it is no map of classes. Give a measurement among the other layers, with a continuous style.</source>
   <translation>{parameter} a plus de {limit} valeurs distinctes : ce n’est donc pas une carte de classes. Donnez une mesure parmi les autres couches, avec un style continu.</translation>
  </message>
  <message>
   <source>{layer} has no data over {share:.0%} of the zones' area, which counts as uninhabited. If the grid only stops short there, use one that covers the zones.</source>
   <translation>{layer} n’a pas de données sur {share:.0%} de la surface des zones, qui compte comme inhabitée. Si la grille s’arrête simplement là, utilisez-en une qui couvre les zones.</translation>
  </message>
  <message>
   <source>{layer} has no data over {share:.0%} of the zones' area. That part gets a weight of its own.</source>
   <translation>{layer} n'a pas de données sur {share:.0%} de la superficie des zones. Cette partie reçoit son propre poids.</translation>
  </message>
  <message>
   <source>{parameter} must have polygons or points.</source>
   <translation>{parameter} doit contenir des polygones ou des points.</translation>
  </message>
  <message>
   <source>{layer} mixes kinds of shape, and {count} of its features are left out, such as {features}.</source>
   <translation>{layer} mélange des types de géométrie, et {count} de ses entités sont écartées, par exemple {features}.</translation>
  </message>
  <message>
   <source>Field {field} holds no floors or heights, so it is not used.</source>
   <translation>Le champ {field} ne contient ni étages ni hauteurs ; il n'est donc pas utilisé.</translation>
  </message>
  <message>
   <source>Field {field} gives the floors of {share:.0%} of the buildings. The usual one has {floors}. Values are read as heights if their unit, their size or the field's name says so.</source>
   <translation>Le champ {field} donne les étages de {share:.0%} des bâtiments. Le bâtiment courant en a {floors}. Les valeurs sont lues comme des hauteurs si leur unité, leur grandeur ou le nom du champ l’indique.</translation>
  </message>
  <message>
   <source>Field {field} of {parameter} has {count} distinct values, but a field of classes has from 1 to {limit}.</source>
   <translation>Le champ {field} de {parameter} a {count} valeurs distinctes, mais un champ de classes en a de 1 à {limit}.</translation>
  </message>
  <message>
   <source>Every count is 0, so there is no cartogram.</source>
   <translation>Tous les effectifs valent 0 : il n'y a donc pas de cartogramme.</translation>
  </message>
  <message>
   <source>Some zones did not reach their area on the cartogram. The worst, off by {worst:.1%}, come first: {features}. Zones within 5% of their area hold {share:.2%} of the count. The surface's zone totals are exact.</source>
   <translation>Certaines zones n'ont pas atteint leur superficie sur le cartogramme. Les pires, avec un écart de {worst:.1%}, viennent en premier : {features}. Les zones à 5 % près de leur superficie regroupent {share:.2%} de l'effectif. Les totaux par zone de la surface sont exacts.</translation>
  </message>
  <message>
   <source>The two dates do not cover the same land, or lack a count, in some targets. So that this does not pass for growth, their change is NULL: {features}.</source>
   <translation>Dans certaines cibles, les deux dates ne couvrent pas le même territoire, ou un effectif manque. Pour que cela ne passe pas pour une croissance, leur évolution est NULL : {features}.</translation>
  </message>
  <message>
   <source>The earlier zones cover land that the later ones do not. The {count} that are put there are not compared.</source>
   <translation>Les zones antérieures couvrent un territoire que les récentes ne couvrent pas. Les {count} qui y sont placés ne sont pas comparés.</translation>
  </message>
  <message>
   <source>The {compared} targets that are compared go from {old} to {new}. {rises} clearly rise, and {falls} clearly fall.</source>
   <translation>Les {compared} cibles comparées passent de {old} à {new}. {rises} augmentent nettement, et {falls} diminuent nettement.</translation>
  </message>
  <message>
   <source>Of {total} in {layer}, {inside} are inside the targets.</source>
   <translation>Sur {total} dans {layer}, {inside} sont dans les cibles.</translation>
  </message>
  <message>
   <source>Counts with no margin in {field} are taken as exact: {features}.</source>
   <translation>Les effectifs sans marge dans {field} sont tenus pour exacts : {features}.</translation>
  </message>
  <message>
   <source>There is no value in {field} for {features}, so their change is unknown.</source>
   <translation>Il n’y a pas de valeur dans {field} pour {features} : leur évolution est donc inconnue.</translation>
  </message>
  <message>
   <source>The earlier count is 0 on all the land that is compared, so it has no growth.</source>
   <translation>L'effectif antérieur est 0 sur tout le territoire comparé ; il n'a donc pas de croissance.</translation>
  </message>
  <message>
   <source>as classes</source>
   <translation>comme des classes</translation>
  </message>
  <message>
   <source>as a measurement</source>
   <translation>comme une mesure</translation>
  </message>
  <message>
   <source>as areas</source>
   <translation>comme des surfaces</translation>
  </message>
  <message>
   <source>as buildings</source>
   <translation>comme du bâti</translation>
  </message>
  <message>
   <source>as people per pixel</source>
   <translation>comme des habitants par pixel</translation>
  </message>
  <message>
   <source>as points or lines</source>
   <translation>comme des points ou des lignes</translation>
  </message>
  <message>
   <source>its name</source>
   <translation>son nom</translation>
  </message>
  <message>
   <source>its class names</source>
   <translation>les noms de ses classes</translation>
  </message>
  <message>
   <source>its colours</source>
   <translation>ses couleurs</translation>
  </message>
  <message>
   <source>its codes alone</source>
   <translation>ses seuls codes</translation>
  </message>
  <message>
   <source>It was read {how}.</source>
   <translation>Elle a été lue {how}.</translation>
  </message>
  <message>
   <source>Its legend is that of {legend}, so open water gets nobody.</source>
   <translation>Sa légende est celle de {legend} ; personne n'est donc placé sur l'eau.</translation>
  </message>
  <message>
   <source>Its given weights apply.</source>
   <translation>Ses poids imposés s'appliquent.</translation>
  </message>
  <message>
   <source>{layer} is used for {trust:.0%} of the estimate, because the counts support it only in part.</source>
   <translation>{layer} sert à {trust:.0%} de l’estimation, car les effectifs ne la confirment qu’en partie.</translation>
  </message>
  <message>
   <source>{layer} is assumed to be associated with population, though the zones cannot confirm it.</source>
   <translation>{layer} est supposée liée à la population, bien que les zones ne puissent pas le confirmer.</translation>
  </message>
  <message>
   <source>{layer} is used.</source>
   <translation>{layer} est utilisée.</translation>
  </message>
  <message>
   <source>{layer} is used. In cross-validation, it cut the misplaced count by {gain:.1f} percentage points.</source>
   <translation>{layer} est utilisée. En validation croisée, elle a réduit l’effectif mal placé de {gain:.1f} points de pourcentage.</translation>
  </message>
  <message>
   <source>{layer} was of no use: it tells too little about the counts.</source>
   <translation>{layer} n'a servi à rien : elle en dit trop peu sur les effectifs.</translation>
  </message>
  <message>
   <source>Nothing is learned from {layer}.</source>
   <translation>Rien n'est appris de {layer}.</translation>
  </message>
  <message>
   <source>That is because its polygons are small. For larger areas, use {land_use}.</source>
   <translation>C’est parce que ses polygones sont petits. Pour des surfaces plus grandes, utilisez {land_use}.</translation>
  </message>
  <message>
   <source>The legend was recognised by {evidence}.</source>
   <translation>La légende a été reconnue d’après {evidence}.</translation>
  </message>
  <message>
   <source>Other products use the same codes, and there are too few zones to check them. Make sure that these classes are built-up land, which gets most of the count: {classes}.</source>
   <translation>D’autres produits utilisent les mêmes codes, et il y a trop peu de zones pour les vérifier. Assurez-vous que ces classes sont bien du bâti, qui reçoit l’essentiel de l’effectif : {classes}.</translation>
  </message>
  <message>
   <source>None of its classes was taken for built-up land.</source>
   <translation>Aucune de ses classes n’a été prise pour du bâti.</translation>
  </message>
  <message>
   <source>To override the legend, set {legend}.</source>
   <translation>Pour imposer la légende, réglez {legend}.</translation>
  </message>
  <message>
   <source>{layer} fits the legends of {legends}, which give its codes different meanings, so no legend is used. To choose one, set {parameter}.</source>
   <translation>{layer} correspond aux légendes de {legends}, qui donnent des sens différents à ses codes ; aucune légende n’est donc utilisée. Pour en choisir une, réglez {parameter}.</translation>
  </message>
  <message>
   <source>{layer} has the codes of {legend}, but that legend is contradicted by {evidence}, so no legend is used. To choose one, set {parameter}.</source>
   <translation>{layer} a les codes de {legend}, mais cette légende est contredite par {evidence} ; aucune légende n’est donc utilisée. Pour en choisir une, réglez {parameter}.</translation>
  </message>
  <message>
   <source>{first} {rest}</source>
   <translation>{first} {rest}</translation>
  </message>
  <message>
   <source>There are too few zones to learn from: it takes {count} or more, with some count. Buildings, population grids, points and lines are still used, and known legends and given weights apply.</source>
   <translation>Il y a trop peu de zones pour apprendre : il en faut au moins {count}, avec un effectif. Les bâtiments, les grilles de population, les points et les lignes sont tout de même utilisés, et les légendes connues et les poids donnés s’appliquent.</translation>
  </message>
  <message>
   <source>In {layer}, {count} of the footprints lie partly or wholly under others. Their common ground counts once, which leaves out {share:.1%} of the footprints' area.</source>
   <translation>Dans {layer}, {count} des emprises sont en partie ou entièrement sous d’autres. Leur surface commune compte une seule fois, ce qui écarte {share:.1%} de la surface des emprises.</translation>
  </message>
  <message>
   <source>{layer} may not be {legend}: the counts are densest where that has water, which gets nobody. If it is another product, set {parameter} to None.</source>
   <translation>{layer} n’est peut-être pas {legend} : les effectifs sont les plus denses là où cette légende a de l’eau, qui ne reçoit personne. S’il s’agit d’un autre produit, réglez {parameter} sur Aucune.</translation>
  </message>
  <message>
   <source>Zones with {share:.0%} of the count have nothing in {layer}, which is taken not to cover them. In a zone that it covers only in part, that part gets too many.</source>
   <translation>Des zones représentant {share:.0%} de l'effectif n'ont rien dans {layer}, qui est supposée ne pas les couvrir. Dans une zone couverte en partie seulement, cette partie reçoit trop d'habitants.</translation>
  </message>
  <message>
   <source>Some zones have a count, but hold only water, excluded land or a weight of 0. So that nobody is lost, they get even weights: {features}.</source>
   <translation>Certaines zones ont un effectif, mais ne contiennent que de l’eau, des terres exclues ou un poids de 0. Pour ne perdre personne, elles reçoivent des poids uniformes : {features}.</translation>
  </message>
  <message>
   <source>{layer} does not overlap the input. Check that both have the right CRS.</source>
   <translation>{layer} ne chevauche pas l'entrée. Vérifiez que les deux couches ont le bon SCR.</translation>
  </message>
  <message>
   <source>The grid has {columns} by {rows} cells of {size} m.</source>
   <translation>La grille compte {columns} × {rows} cellules de {size} m.</translation>
  </message>
  <message>
   <source>A default grid that is fine enough for {layer} would be slow, so its detail is lost in cells of {size} m. Set {parameter} to {needed} m to use it all.</source>
   <translation>Une grille par défaut assez fine pour {layer} serait lente : son détail se perd donc dans des cellules de {size} m. Réglez {parameter} sur {needed} m pour l'utiliser entièrement.</translation>
  </message>
  <message>
   <source>A default grid that is fine enough for {layer} would be slow, so its detail is lost in cells of {size} m. Set {parameter} to {needed} m, the least that fits, to use more of it.</source>
   <translation>Une grille par défaut assez fine pour {layer} serait lente : son détail se perd donc dans des cellules de {size} m. Réglez {parameter} sur {needed} m, le minimum possible, pour en utiliser davantage.</translation>
  </message>
  <message>
   <source>A cell size of {size} m would make {cells} million cells, and the limit is {limit} million. A cell size of {fitting} m would fit.</source>
   <translation>Une taille de cellule de {size} m ferait {cells} millions de cellules, et la limite est de {limit} millions. Une taille de {fitting} m conviendrait.</translation>
  </message>
  <message>
   <source>Some zones are smaller or thinner than a cell and hold no cell centre. Their means appear only in cells that no other zone holds: {features}. A smaller cell size would resolve them.</source>
   <translation>Certaines zones sont plus petites ou plus étroites qu'une cellule et ne contiennent aucun centre de cellule. Leurs moyennes n'apparaissent que dans les cellules qui n'appartiennent à aucune autre zone : {features}. Une taille de cellule plus petite permettrait de les représenter.</translation>
  </message>
  <message>
   <source>Some zones overlap or are duplicates: {features}. A shared cell counts only toward the mean of the smallest of them. That matters little for a sliver, but a zone with no cell of its own has no effect on the surface.</source>
   <translation>Certaines zones se chevauchent ou sont en double : {features}. Une cellule partagée ne compte que dans la moyenne de la plus petite. Cela importe peu pour un liseré, mais une zone sans cellule propre n'a aucun effet sur la surface.</translation>
  </message>
  <message>
   <source>Some zones are smaller or thinner than a cell and hold no cell centre. Their count of {count} goes, unsmoothed, to the cells that they overlap: {features}. A smaller cell size would resolve them.</source>
   <translation>Certaines zones sont plus petites ou plus étroites qu'une cellule et ne contiennent aucun centre de cellule. Leur effectif de {count} est attribué, sans lissage, aux cellules qu'elles chevauchent : {features}. Une taille de cellule plus petite permettrait de les représenter.</translation>
  </message>
  <message>
   <source>Some zones overlap, are duplicates or lie hidden under others. All their counts are kept: {features}.</source>
   <translation>Certaines zones se chevauchent, sont en double ou sont cachées sous d'autres. Tous leurs effectifs sont conservés : {features}.</translation>
  </message>
  <message>
   <source>{raster} is all zero in some zones, which get even weights: {features}.</source>
   <translation>{raster} vaut zéro partout dans certaines zones, qui reçoivent des poids uniformes : {features}.</translation>
  </message>
  <message>
   <source>The pycnophylactic surface leaves most of some populated zones empty, which is no evidence that nobody lives there: {features}. The best estimate (isopleth:dasymetric, or that method where there is a choice) does not.</source>
   <translation>La surface pycnophylactique laisse vide l'essentiel de certaines zones peuplées, ce qui ne prouve pas que personne n'y vit : {features}. La meilleure estimation (isopleth:dasymetric, ou cette méthode quand elle est proposée) ne le fait pas.</translation>
  </message>
  <message>
   <source>The smoothing did not converge: it stopped an estimated {distance:.0e} from the smoothest surface, short of the tolerance. Zone totals are still exact.</source>
   <translation>Le lissage n'a pas convergé : il s'est arrêté à une distance estimée de {distance:.0e} de la surface la plus lisse, sans atteindre la tolérance. Les totaux par zone restent exacts.</translation>
  </message>
  <message>
   <source>Kriging puts every zone in one system, and takes at most {limit} zones, not {count}. Use the pycnophylactic surface, or split the layer.</source>
   <translation>Le krigeage réunit toutes les zones dans un seul système et accepte au plus {limit} zones, et non {count}. Utilisez la surface pycnophylactique, ou divisez la couche.</translation>
  </message>
  <message>
   <source>Kriging transforms four times the grid at each step, and takes at most {limit} cells, not {count}. Use a larger cell size.</source>
   <translation>À chaque étape, le krigeage transforme une grille quatre fois plus grande ; il accepte au plus {limit} cellules, et non {count}. Utilisez une taille de cellule plus grande.</translation>
  </message>
  <message>
   <source>Kriging takes at most {limit} zones and cells with points together, not {count}. Use fewer points, or a larger cell size.</source>
   <translation>Le krigeage accepte au plus {limit} zones et cellules contenant des points au total, et non {count}. Utilisez moins de points ou une plus grande taille de cellule.</translation>
  </message>
  <message>
   <source>The kriging system could not be solved. Try a shorter range, a nugget, or the de Wijs model.</source>
   <translation>Le système de krigeage n'a pas pu être résolu. Essayez une portée plus courte, un effet de pépite ou le modèle de de Wijs.</translation>
  </message>
  <message>
   <source>No zone holds a cell's centre. Use a smaller cell size.</source>
   <translation>Aucune zone ne contient de centre de cellule. Utilisez une taille de cellule plus petite.</translation>
  </message>
  <message>
   <source>This grid takes from 0 to {limit} simulations, not {count}.</source>
   <translation>Cette grille accepte de 0 à {limit} simulations, et non {count}.</translation>
  </message>
  <message>
   <source>Points fill every cell of some zones, but do not agree with those zones' values: {features}. Use a smaller cell size, or remove those points.</source>
   <translation>Des points occupent toutes les cellules de certaines zones, mais ne concordent pas avec leurs valeurs : {features}. Utilisez une plus petite taille de cellule ou retirez ces points.</translation>
  </message>
  <message>
   <source>The points in some zones are so high that the other cells would have to be negative: {features}. Each point stands for its whole cell. Check the points' units, use a smaller cell size, or remove those points.</source>
   <translation>Dans certaines zones, les points sont si élevés que les autres cellules devraient être négatives : {features}. Chaque point représente toute sa cellule. Vérifiez les unités des points, utilisez une plus petite taille de cellule ou retirez ces points.</translation>
  </message>
  <message>
   <source>The points in some zones are so low that the other cells would have to exceed {parameter}: {features}. Raise it, or remove those points.</source>
   <translation>Dans certaines zones, les points sont si bas que les autres cellules devraient dépasser {parameter} : {features}. Augmentez-le ou retirez ces points.</translation>
  </message>
  <message>
   <source>{parameter} is ignored, because the de Wijs model has none.</source>
   <translation>Le paramètre {parameter} est ignoré, car le modèle de de Wijs n'en a pas.</translation>
  </message>
  <message>
   <source>The variogram ({name}) was estimated from the zones' values. To override it, set {model}, {range} and {sill}.</source>
   <translation>Le variogramme ({name}) a été estimé à partir des valeurs des zones. Pour le fixer vous-même, réglez {model}, {range} et {sill}.</translation>
  </message>
  <message>
   <source>The Gaussian model is ill-conditioned on these zones. It was stabilised by making {percent}% of its sill exponential.</source>
   <translation>Le modèle gaussien est mal conditionné sur ces zones. Il a été stabilisé en rendant exponentiels {percent} % de son palier.</translation>
  </message>
  <message>
   <source>These densities are too skewed for the linear scale's intervals. Its standard deviation and simulations are too narrow in dense places, and too wide elsewhere. For counts that are not negative, set {parameter} to logarithmic.</source>
   <translation>Ces densités sont trop asymétriques pour les intervalles de l'échelle linéaire. L'écart type et les simulations sont trop étroits dans les lieux denses, et trop larges ailleurs. Pour des effectifs non négatifs, réglez {parameter} sur logarithmique.</translation>
  </message>
  <message>
   <source>These means are too skewed for the linear scale's intervals, which take errors to be alike everywhere. For means that are not negative, set {parameter} to logarithmic.</source>
   <translation>Ces moyennes sont trop asymétriques pour les intervalles de l'échelle linéaire, qui supposent des erreurs partout semblables. Pour des moyennes non négatives, réglez {parameter} sur logarithmique.</translation>
  </message>
  <message>
   <source>Cells fixed by points: {count}. They are too few to take part in fitting the variogram.</source>
   <translation>Cellules fixées par des points : {count}. Elles sont trop peu nombreuses pour participer à l'ajustement du variogramme.</translation>
  </message>
  <message>
   <source>Cells fixed by points: {count}. They take part in fitting the variogram, beside the zones.</source>
   <translation>Cellules fixées par des points : {count}. Elles participent à l'ajustement du variogramme, avec les zones.</translation>
  </message>
  <message>
   <source>{parameter} does not overlap any zone with a value. Check that both have the right CRS.</source>
   <translation>Aucun point de {parameter} ne se trouve dans une zone dotée d'une valeur. Vérifiez que les deux ont le bon SCR.</translation>
  </message>
  <message>
   <source>Zones smaller than a cell put more into the cells of some points than their values allow: {features}. Use a smaller cell size, or remove those points.</source>
   <translation>Des zones plus petites qu'une cellule apportent aux cellules de certains points plus que leurs valeurs ne le permettent : {features}. Utilisez une plus petite taille de cellule ou retirez ces points.</translation>
  </message>
  <message>
   <source>Some points are negative, which this surface cannot be: {features}. Signed data need the linear scale and {parameter}.</source>
   <translation>Certains points sont négatifs, ce que cette surface ne peut pas être : {features}. Des données signées demandent l'échelle linéaire et {parameter}.</translation>
  </message>
  <message>
   <source>Some points are above {parameter}: {features}. Raise it, or remove those points.</source>
   <translation>Certains points dépassent {parameter} : {features}. Augmentez-le ou retirez ces points.</translation>
  </message>
  <message>
   <source>Some points are left out, because the centre of their cell lies in no zone with a value: {features}.</source>
   <translation>Certains points sont écartés, car le centre de leur cellule ne se trouve dans aucune zone dotée d'une valeur : {features}.</translation>
  </message>
  <message>
   <source>Some points are left out, because {parameter} is 0 in their cells, which therefore stay empty: {features}.</source>
   <translation>Certains points sont écartés, car {parameter} vaut 0 dans leurs cellules, qui restent donc vides : {features}.</translation>
  </message>
  <message>
   <source>{count} points share a cell with a point of another value, and the cell takes their mean: {features}. A smaller cell size may separate them.</source>
   <translation>{count} points partagent une cellule avec un point d'une autre valeur, et la cellule prend leur moyenne : {features}. Une plus petite taille de cellule peut les séparer.</translation>
  </message>
  <message>
   <source>The margins in {field} are far smaller than a survey's would be. They must be those of the count, and not of a share or a percentage.</source>
   <translation>Les marges de {field} sont bien plus petites que celles d'une enquête. Elles doivent porter sur l'effectif, et non sur une part ou un pourcentage.</translation>
  </message>
  <message>
   <source>Some zones have no margin, or one of 0 on an estimate of none or all. They are given the usual margin of zones like them: {features}.</source>
   <translation>Certaines zones n'ont pas de marge, ou une marge de 0 pour une estimation nulle ou totale. Elles reçoivent la marge habituelle des zones semblables : {features}.</translation>
  </message>
  <message>
   <source>The rates vary no more than chance would make them, so the risk is flat.</source>
   <translation>Les taux ne varient pas plus que par hasard : le risque est donc uniforme.</translation>
  </message>
  <message>
   <source>The rates vary no more than chance would make them, so the true risk may well be flat. Read the map with the probability of a raised risk.</source>
   <translation>Les taux ne varient pas plus que par hasard : le vrai risque peut être uniforme. Lisez la carte avec la probabilité d'un risque accru.</translation>
  </message>
  <message>
   <source>Some zones have nobody at risk: {features}. A zone's risk is a mean over its people, so their standard deviation, interval and probability are NULL. The risk given is only the mean of the map's cells there.</source>
   <translation>Certaines zones n'ont aucune personne à risque : {features}. Le risque d'une zone est une moyenne sur ses habitants ; leur écart type, leur intervalle et leur probabilité sont donc NULL. Le risque donné n'est que la moyenne des cellules de la carte à cet endroit.</translation>
  </message>
  <message>
   <source>Some zones have far more or fewer cases than their risk on this map allows: {features}. Each seems to differ on its own, which is smoothed away here. Check its data, and read its raw rate.</source>
   <translation>Certaines zones ont bien plus ou bien moins de cas que leur risque sur cette carte ne le permet : {features}. Chacune semble différer à elle seule, ce que le lissage efface ici. Vérifiez ses données, et lisez son taux brut.</translation>
  </message>
  <message>
   <source>These covariates need {needed} zones with people or more, and there are {count}.</source>
   <translation>Ces covariables demandent au moins {needed} zones habitées, et il y en a {count}.</translation>
  </message>
  <message>
   <source>The covariate "{name}" is constant: it is the same in every zone, so it can explain nothing. Leave it out.</source>
   <translation>La covariable « {name} » est constante : identique dans toutes les zones, elle ne peut rien expliquer. Retirez-la.</translation>
  </message>
  <message>
   <source>The covariate "{name}" is collinear with {others}: it follows from them, so their effects cannot be told apart. Leave one out.</source>
   <translation>La covariable « {name} » est colinéaire avec {others} : elle s'en déduit, et leurs effets ne peuvent être distingués. Retirez-en une.</translation>
  </message>
  <message>
   <source>No estimate above zero has a margin above zero.</source>
   <translation>Aucune estimation positive n'a de marge positive.</translation>
  </message>
  <message>
   <source>There are no cases, so there is no risk to map.</source>
   <translation>Il n'y a aucun cas, donc aucun risque à cartographier.</translation>
  </message>
  <message>
   <source>Outlines within {gap} are one border.</source>
   <translation>Les contours distants de moins de {gap} forment une seule frontière.</translation>
  </message>
  <message>
   <source>No two zones share a border. If they should, raise {parameter}.</source>
   <translation>Aucune frontière n'est commune à deux zones. Si cela devrait être le cas, augmentez {parameter}.</translation>
  </message>
  <message>
   <source>A dot value of {value} gives no dots. Choose a smaller one.</source>
   <translation>Une valeur de point de {value} ne donne aucun point. Choisissez-en une plus petite.</translation>
  </message>
  <message>
   <source>{fields}: {dots} dots of {value} stand for a count of {total}.</source>
   <translation>{fields} : {dots} points de {value} représentent un effectif de {total}.</translation>
  </message>
  <message>
   <source>Every count is 0, so there are no dots to draw.</source>
   <translation>Tous les effectifs valent 0 : il n'y a donc aucun point à dessiner.</translation>
  </message>
  <message>
   <source>A dot value of {value} would make {dots:.3g} million dots, and the limit is {limit} million. A dot value of {fitting} would fit.</source>
   <translation>Une valeur de point de {value} donnerait {dots:.3g} millions de points, et la limite est de {limit} millions. Une valeur de point de {fitting} conviendrait.</translation>
  </message>
  <message>
   <source>Learning from {field}.</source>
   <translation>Apprentissage à partir de {field}.</translation>
  </message>
  <message>
   <source>No zone has a value in every field.</source>
   <translation>Aucune zone n'a de valeur dans tous les champs.</translation>
  </message>
  <message>
   <source>A count of {count} in {field} is left out, as its zones lack another field.</source>
   <translation>Un effectif de {count} dans {field} est exclu, car un autre champ manque à ses zones.</translation>
  </message>
  <message>
   <source>Some zones reach no other, even at the span of {span}: {features}.</source>
   <translation>Certaines zones n'en atteignent aucune autre, même à la portée de {span} : {features}.</translation>
  </message>
  <message>
   <source>Distances follow great circles.</source>
   <translation>Les distances suivent les grands cercles.</translation>
  </message>
  <message>
   <source>{parameter} is not set, so a span of {span} is chosen to suit the raster.</source>
   <translation>Le paramètre {parameter} n'est pas défini ; une portée de {span}, adaptée au raster, est donc choisie.</translation>
  </message>
  <message>
   <source>The total of {layer} is {total}.</source>
   <translation>Le total de {layer} est de {total}.</translation>
  </message>
  <message>
   <source>A count of {count} in {layer} is left out, as it lies off the globe or has no place in the grid's CRS.</source>
   <translation>Un effectif de {count} dans {layer} est écarté, car il se trouve hors du globe ou n'a pas de position dans le SCR de la grille.</translation>
  </message>
  <message>
   <source>{parameter} plays no part in this measure.</source>
   <translation>{parameter} n'intervient pas dans cette mesure.</translation>
  </message>
  <message>
   <source>All the points lie at one place, so {parameter} is needed.</source>
   <translation>Tous les points sont au même endroit : le paramètre {parameter} est donc nécessaire.</translation>
  </message>
  <message>
   <source>{parameter} is not set, so it is taken as the points' extent and two spans around it.</source>
   <translation>{parameter} n'est pas renseigné, et vaut donc l'emprise des points, élargie de deux portées tout autour.</translation>
  </message>
  <message>
   <source>This grid takes at most {most} spans. Give fewer, or a larger cell size.</source>
   <translation>Cette grille accepte au plus {most} portées. Indiquez-en moins, ou augmentez la taille de cellule.</translation>
  </message>
  <message>
   <source>{parameter} is smaller than a cell of the grid, which covers the whole input. Clip the input to the surroundings of that area first, or use a smaller cell size.</source>
   <translation>L'étendue de {parameter} est inférieure à une cellule de la grille, qui couvre toute l'entrée. Découpez d'abord l'entrée autour de cette zone, ou utilisez une taille de cellule plus petite.</translation>
  </message>
  <message>
   <source>The total is 0, so nothing can be a share of it.</source>
   <translation>Le total vaut 0 : aucune part ne peut donc être calculée.</translation>
  </message>
  <message>
   <source>Beta must lie between 0.1 and 20, not {value}.</source>
   <translation>Bêta doit être compris entre 0.1 et 20, et non {value}.</translation>
  </message>
  <message>
   <source>{layer} holds an infinite value.</source>
   <translation>{layer} contient une valeur infinie.</translation>
  </message>
  <message>
   <source>{time} min</source>
   <translation>{time} min</translation>
  </message>
  <message>
   <source>{parameter} is ignored: only the exponential and Pareto functions have a decay exponent.</source>
   <translation>Le paramètre {parameter} est ignoré : seules les fonctions exponentielle et de Pareto ont un exposant de la distance.</translation>
  </message>
  <message>
   <source>A span of {span} is under three cells, so its potential is only approximate. Use a smaller cell size.</source>
   <translation>Une portée de {span} fait moins de trois cellules ; son potentiel n'est donc qu'approché. Réduisez la taille des cellules.</translation>
  </message>
  <message>
   <source>{length} m</source>
   <translation>{length} m</translation>
  </message>
  <message>
   <source>{length} km</source>
   <translation>{length} km</translation>
  </message>
  <message>
   <source>The smallest span that the input supports is {span}.</source>
   <translation>La plus petite portée que permettent les données est de {span}.</translation>
  </message>
  <message>
   <source>A span of {span} is below the minimum span of {minimum}. Its map shows the zoning as much as the data: other zones would give another map.</source>
   <translation>Une portée de {span} est inférieure à la portée minimale de {minimum}. Sa carte montre le découpage autant que les données : d'autres zones donneraient une autre carte.</translation>
  </message>
  <message>
   <source>{parameter} separates no cells of the zones, and so has no effect. Check that it crosses them, and that both have the right CRS.</source>
   <translation>La couche {parameter} ne sépare aucune cellule des zones et n'a donc aucun effet. Vérifiez qu'elle les traverse et que les deux ont le bon SCR.</translation>
  </message>
  <message>
   <source>Pairs of neighbouring cells that barriers separate: {pairs}. Parts of the land that they cut off, and that are treated as islands: {parts}.</source>
   <translation>Paires de cellules voisines séparées par des barrières : {pairs}. Parties du territoire ainsi isolées, et traitées comme des îles : {parts}.</translation>
  </message>
  <message>
   <source>{parameter} is below the value of some zones, so no surface can keep under it and reproduce them: {features}. The highest value is {highest}.</source>
   <translation>Le paramètre {parameter} est inférieur à la valeur de certaines zones, si bien qu'aucune surface ne peut le respecter et les reproduire : {features}. La valeur la plus élevée est {highest}.</translation>
  </message>
  <message>
   <source>{message} On this grid, the densest needs a maximum that is at least {factor} times as high. A zone has only the cells whose centres it holds, so if it nearly fits, a smaller cell size may be enough.</source>
   <translation>{message} Sur cette grille, la plus dense exige un maximum au moins {factor} fois plus élevé. Une zone n'a que les cellules dont elle contient le centre ; si elle tient presque, une taille de cellule plus petite peut suffire.</translation>
  </message>
  <message>
   <source>The counts of some zones do not fit in their cells without exceeding {parameter}: {features}.</source>
   <translation>Les effectifs de certaines zones ne tiennent pas dans leurs cellules sans dépasser {parameter} : {features}.</translation>
  </message>
  <message>
   <source>{message} They overlap other zones or are smaller than a cell, so they share their cells with other counts. Raise the maximum.</source>
   <translation>{message} Elles chevauchent d'autres zones ou sont plus petites qu'une cellule, et partagent donc leurs cellules avec d'autres effectifs. Augmentez le maximum.</translation>
  </message>
  <message>
   <source>{layer} covers the zones, so it is taken as land, with its outline as coast.</source>
   <translation>La couche {layer} couvre les zones : elle est donc considérée comme la terre, et son contour comme la côte.</translation>
  </message>
  <message>
   <source>{layer} does not overlap or touch the outer edge of the zones. Check that both have the right CRS.</source>
   <translation>{layer} ne chevauche ni ne touche le bord extérieur des zones. Vérifiez que les deux couches ont le bon SCR.</translation>
  </message>
  <message>
   <source>Density falls to zero along {share:.0%} of the edge.</source>
   <translation>La densité tombe à zéro sur {share:.0%} du bord.</translation>
  </message>
  <message>
   <source>{parameter} is not set, so it is taken as the points' convex hull, widened by half of their spacing.</source>
   <translation>{parameter} n'est pas renseigné, et vaut donc l'enveloppe convexe des points, élargie de la moitié de leur espacement.</translation>
  </message>
  <message>
   <source>{means} cannot be combined with {denominator}, since a mean is divided already. For a mean per person, give each zone's total with the denominator, or give a population surface as {weights}.</source>
   <translation>{means} ne peut pas être combiné avec {denominator}, car une moyenne est déjà divisée. Pour une moyenne par personne, indiquez le total de chaque zone avec le dénominateur, ou une surface de population dans {weights}.</translation>
  </message>
  <message>
   <source>{means} cannot be combined with zero density at the edge, which {parameter} asks for. People thin out toward a shore, but an average does not fall to zero there.</source>
   <translation>{means} ne peut pas être combiné avec la densité nulle au bord, que demande {parameter}. La population se raréfie vers un rivage, mais une moyenne n'y tombe pas à zéro.</translation>
  </message>
  <message>
   <source>No zone's mean is negative, so the surface was kept from going below zero. If the variable can be negative, turn on {parameter}.</source>
   <translation>Aucune zone n'a de moyenne négative ; la surface a donc été empêchée de descendre sous zéro. Si la variable peut être négative, activez {parameter}.</translation>
  </message>
  <message>
   <source>There are {bins} bins and {edges} edges. Give each bin's lower edge, such as 0, 10, 25, 50; and the top bin's upper edge, if it has one.</source>
   <translation>Il y a {bins} classes et {edges} bornes. Donnez la borne inférieure de chaque classe, comme 0, 10, 25, 50 ; et la borne supérieure de la dernière, si elle en a une.</translation>
  </message>
  <message>
   <source>The edges of the bins must rise, in the bins' own order.</source>
   <translation>Les bornes des classes doivent croître, dans l'ordre des classes.</translation>
  </message>
  <message>
   <source>Some medians lie in the open top bin. They are given as its lower edge, {edge:.12g}, and may be far higher: {features}.</source>
   <translation>Certaines médianes tombent dans la dernière classe, qui est ouverte. Elles valent sa borne inférieure, {edge:.12g}, et peuvent être bien plus hautes : {features}.</translation>
  </message>
  <message>
   <source>Kriging of the logarithm</source>
   <translation>Krigeage du logarithme</translation>
  </message>
  <message>
   <source>{method}, with weights</source>
   <translation>{method}, avec poids</translation>
  </message>
  <message>
   <source>{field} has negative counts, so it gets no interval.</source>
   <translation>{field} a des effectifs négatifs et ne reçoit donc pas d'intervalle.</translation>
  </message>
  <message>
   <source>Counts follow {layer}. Land cover and the like serve only where it has none.</source>
   <translation>Les effectifs suivent {layer}. L'occupation du sol et les autres couches ne servent que là où cette couche est vide.</translation>
  </message>
  <message>
   <source>Every field follows the surface of {field}, which has the largest total. To choose another, set {parameter}.</source>
   <translation>Chaque champ suit la surface de {field}, qui a le plus grand total. Pour en choisir un autre, réglez {parameter}.</translation>
  </message>
  <message>
   <source>{layer} has no weight in some sources, which are split by the chosen method instead: {features}.</source>
   <translation>{layer} n'a aucun poids dans certaines sources, qui sont alors réparties selon la méthode choisie : {features}.</translation>
  </message>
  <message>
   <source>Most of the weight in some sources comes from slivers of {layer} along their borders. The slivers were ignored, and the remaining weights or else the areas were used: {features}.</source>
   <translation>Dans certaines zones sources, l’essentiel du poids vient de fines lamelles de {layer} le long de leurs limites. Ces lamelles ont été ignorées, et les poids restants, ou à défaut les surfaces, ont été utilisés : {features}.</translation>
  </message>
  <message>
   <source>Some polygons of {layer} lie partly or wholly under others, and their common ground counts once: {features}. To count each in full, give its area as {field}.</source>
   <translation>Certains polygones de {layer} sont en partie ou entièrement sous d’autres, et leur surface commune compte une seule fois : {features}. Pour compter chacun en entier, donnez sa surface comme {field}.</translation>
  </message>
  <message>
   <source>Some polygons of {layer} lie partly or wholly under others, and each counts for its whole weight: {features}. If they are duplicates, remove them.</source>
   <translation>Certains polygones de {layer} sont en partie ou entièrement sous d’autres, et chacun compte pour tout son poids : {features}. S’il s’agit de doublons, supprimez-les.</translation>
  </message>
  <message>
   <source>Pycnophylactic surface</source>
   <translation>Surface pycnophylactique</translation>
  </message>
  <message>
   <source>Area weighting</source>
   <translation>Pondération surfacique</translation>
  </message>
  <message>
   <source>Cartogram density</source>
   <translation>Densité du cartogramme</translation>
  </message>
  <message>
   <source>Best estimate</source>
   <translation>Meilleure estimation</translation>
  </message>
  <message>
   <source>Nothing can be learned about {layer} from negative counts. Move them without it.</source>
   <translation>On ne peut rien apprendre sur {layer} à partir d'effectifs négatifs. Transférez-les sans cette couche.</translation>
  </message>
  <message>
   <source>{method} cannot take negative counts. Choose another method.</source>
   <translation>{method} n'accepte pas les effectifs négatifs. Choisissez une autre méthode.</translation>
  </message>
  <message>
   <source>{parameter} must be a count, but {field} is chosen as a margin of error or as a field to average.</source>
   <translation>{parameter} doit être un effectif, mais {field} est choisi comme marge d'erreur ou comme champ à moyenner.</translation>
  </message>
  <message>
   <source>{parameter} has no effect, because there is no other count to give as a percentage of {field}.</source>
   <translation>{parameter} est sans effet, car il n'y a aucun autre effectif à donner en pourcentage de {field}.</translation>
  </message>
  <message>
   <source>{field} is 0 or missing in every source, so every percentage is NULL.</source>
   <translation>{field} vaut 0 ou manque dans toutes les sources ; tous les pourcentages sont donc NULL.</translation>
  </message>
  <message>
   <source>{layer} has no polygons. To count what lies within a distance of its points or lines, set {parameter}.</source>
   <translation>{layer} n'a pas de polygones. Pour compter ce qui se trouve dans une distance donnée autour de ses points ou de ses lignes, renseignez {parameter}.</translation>
  </message>
  <message>
   <source>Some features of {layer} are points or lines, which get no count unless {parameter} is set: {features}.</source>
   <translation>Certaines entités de {layer} sont des points ou des lignes, qui ne reçoivent aucun effectif sans {parameter} : {features}.</translation>
  </message>
  <message>
   <source>The estimate of the margin {margin} is not chosen, so it is combined as a root sum of squares. That is too large for a mean, or where estimates are 0. Choose its estimate too.</source>
   <translation>L’estimation de la marge {margin} n’est pas choisie ; celle-ci est donc combinée en racine de la somme des carrés. C’est trop pour une moyenne, ou là où les estimations valent 0. Choisissez aussi son estimation.</translation>
  </message>
  <message>
   <source>Some of the counts are named like margins of error, so each is paired with its estimate and combined as if it were in {parameter}: {pairs}. To add up such a field as a count, rename it.</source>
   <translation>Certains effectifs sont nommés comme des marges d'erreur ; chacun est donc associé à son estimation et combiné comme s'il figurait dans {parameter} : {pairs}. Pour additionner un tel champ comme un effectif, renommez-le.</translation>
  </message>
  <message>
   <source>Estimates and margins of error are paired by their names: {pairs}.</source>
   <translation>Les estimations et les marges d’erreur sont appariées d’après leurs noms : {pairs}.</translation>
  </message>
  <message>
   <source>Estimates and margins of error are paired by their order: {pairs}. To change that, reorder {parameter}.</source>
   <translation>Les estimations et les marges d’erreur sont appariées d’après leur ordre : {pairs}. Pour changer cela, réordonnez {parameter}.</translation>
  </message>
  <message>
   <source>{layer} mixes points, lines or polygons, so numbers, lengths and areas are added up. Choose a field of weights.</source>
   <translation>{layer} mêle points, lignes ou polygones ; nombres, longueurs et surfaces sont donc additionnés. Choisissez un champ de poids.</translation>
  </message>
  <message>
   <source>There is no value in {field} for source {sources}. The result is partial, or NULL, for target {targets}.</source>
   <translation>Dans la source, il n'y a pas de valeur dans {field} pour {sources}. Dans la cible, le résultat est partiel, ou NULL, pour {targets}.</translation>
  </message>
  <message>
   <source>{field} exceeds {whole} in source {features}, so it is not a part of it. Its percentage is a ratio, which may be over 100.</source>
   <translation>{field} dépasse {whole} dans la source {features}, et n'en est donc pas une partie. Son pourcentage est un rapport, qui peut dépasser 100.</translation>
  </message>
  <message>
   <source>The denominator {field} has no margin of error, so it is taken as exact. If it has one, choose that in {parameter}.</source>
   <translation>Le dénominateur {field} n'a pas de marge d'erreur ; il est donc tenu pour exact. S'il en a une, choisissez-la dans {parameter}.</translation>
  </message>
  <message>
   <source>Some targets lie well outside the sources, which cover less than {percent}% of them: {features}. Nobody is counted in the rest of such a target, so check its field 'covered', or give sources that reach further.</source>
   <translation>Certaines cibles débordent largement des sources, qui en couvrent moins de {percent} % : {features}. Personne n'est compté dans le reste d'une telle cible ; vérifiez donc son champ 'covered', ou donnez des sources plus étendues.</translation>
  </message>
  <message>
   <source>{parameter} moved {count} in {field} into the targets, from the parts of the sources that lie outside them.</source>
   <translation>{parameter} a déplacé {count} de {field} vers les cibles, depuis les parties des sources situées en dehors d'elles.</translation>
  </message>
  <message>
   <source>{parameter} gave the targets the whole of some sources that lie well outside them, with as little as {percent}% inside: {features}. Those targets may get far too many. Leave out such sources, or turn the option off.</source>
   <translation>{parameter} a attribué aux cibles la totalité de certaines sources qui en débordent largement, avec parfois seulement {percent} % à l'intérieur : {features}. Ces cibles risquent de recevoir beaucoup trop. Écartez ces sources, ou désactivez l'option.</translation>
  </message>
  <message>
   <source>{parameter} cannot keep the counts of sources that no target touches, so they stay outside: {features}.</source>
   <translation>{parameter} ne peut pas conserver les effectifs des sources qu'aucune cible ne touche ; ils restent donc en dehors : {features}.</translation>
  </message>
  <message>
   <source>Every source lies mostly inside the targets. If the borders are meant to agree, turn on {parameter}.</source>
   <translation>Chaque source se trouve pour l'essentiel dans les cibles. Si les limites sont censées coïncider, activez {parameter}.</translation>
  </message>
  <message>
   <source>Of {total} in {field}, {count} lies in no target.</source>
   <translation>Sur un total de {total} dans {field}, un effectif de {count} ne se trouve dans aucune cible.</translation>
  </message>
  <message>
   <source>{part} is a part of {whole} in every source, but the parts exceed it or do not add up to it in {count} of the targets, since each field has its own surface. Set {parameter} to keep them together.</source>
   <translation>{part} est une partie de {whole} dans chaque source, mais dans {count} des cibles les parties dépassent le tout ou n'en font pas la somme, car chaque champ a sa propre surface. Renseignez {parameter} pour les garder ensemble.</translation>
  </message>
  <message>
   <source>Rounding keeps every total, but could not also keep these fields in step with their parts in every target: {fields}.</source>
   <translation>L'arrondi conserve chaque total, mais n'a pas pu garder ces champs cohérents avec leurs parties dans chaque cible : {fields}.</translation>
  </message>
  <message>
   <source>Set either {field} or {similar}. A related count already tells how the targets differ in size.</source>
   <translation>Renseignez soit {field}, soit {similar}. Un effectif apparenté indique déjà en quoi les cibles diffèrent par leur taille.</translation>
  </message>
  <message>
   <source>{field} is 0 or missing in every target, so it cannot share out the counts.</source>
   <translation>{field} est nul ou manquant dans toutes les cibles, et ne peut donc pas répartir les effectifs.</translation>
  </message>
  <message>
   <source>{parameter} suits targets that do not overlap. Where they do, it has little or no effect, and the estimates need not add up: source {features}.</source>
   <translation>{parameter} convient à des cibles qui ne se chevauchent pas. Là où elles se chevauchent, l’effet est faible ou nul, et les estimations ne s’additionnent pas forcément : source {features}.</translation>
  </message>
  <message>
   <source>There is no value in {field} for some targets, which keep the estimate that they would have without it: {features}.</source>
   <translation>{field} n’a pas de valeur pour certaines cibles, qui gardent l’estimation qu’elles auraient sans ce champ : {features}.</translation>
  </message>
  <message>
   <source>{field} is 0 in every target of some sources, which are split by the chosen method instead: {features}.</source>
   <translation>{field} est nul dans toutes les cibles de certaines sources, qui sont alors réparties par la méthode choisie : {features}.</translation>
  </message>
  <message>
   <source>{parameter} plays no part in a pooled rate, since nobody lives there.</source>
   <translation>{parameter} ne joue aucun rôle dans un taux mutualisé, car personne n'y vit.</translation>
  </message>
  <message>
   <source>The smoothing distance is {distance} m, about one and a half times the width of the median zone. Set {parameter} to choose another.</source>
   <translation>La distance de lissage est de {distance} m, soit environ une fois et demie la largeur de la zone médiane. Réglez {parameter} pour en choisir une autre.</translation>
  </message>
  <message>
   <source>The smoothing distance is under three cells, so the result is smoother and less exact than asked. Use a smaller cell size, or {parameter}.</source>
   <translation>La distance de lissage fait moins de trois cellules : le résultat est donc plus lisse et moins exact que demandé. Utilisez une taille de cellule plus petite, ou activez {parameter}.</translation>
  </message>
  <message>
   <source>Some zones overlap or are duplicates, so their levels are averaged: {features}.</source>
   <translation>Certaines zones se chevauchent ou sont en double ; leurs niveaux sont donc moyennés : {features}.</translation>
  </message>
  <message>
   <source>Some zones take up to {percent}% of their smoothed level from outside the zones, and not from the data: {features}. To keep their levels true, set {parameter} to ignored.</source>
   <translation>Certaines zones tirent jusqu'à {percent} % de leur niveau lissé de l'extérieur des zones, et non des données : {features}. Pour garder leurs niveaux justes, réglez {parameter} sur ignoré.</translation>
  </message>
  <message>
   <source>Smooth the surface first.</source>
   <translation>Lissez d'abord la surface.</translation>
  </message>
  <message>
   <source>Most of the regions are specks of a few cells, which show the surface's roughness and not its shape. {remedy}</source>
   <translation>La plupart des régions sont des taches de quelques cellules, qui montrent la rugosité de la surface et non sa forme. {remedy}</translation>
  </message>
  <message>
   <source>{layer} must have at least 3 rows and 3 columns.</source>
   <translation>{layer} doit avoir au moins 3 lignes et 3 colonnes.</translation>
  </message>
  <message>
   <source>{parameter} takes a raster of at most {limit} cells, not {count}. Resample it to larger cells first; a third of the smoothing distance loses nothing.</source>
   <translation>{parameter} accepte un raster d'au plus {limit} cellules, et non {count}. Rééchantillonnez-le d'abord en cellules plus grandes ; un tiers de la distance de lissage ne fait rien perdre.</translation>
  </message>
  <message>
   <source>Set {parameter}: try {h} m.</source>
   <translation>Réglez {parameter} : essayez {h} m.</translation>
  </message>
  <message>
   <source>There would be {count} regions, and the limit is {limit}. Set {parameter}, or a longer smoothing distance.</source>
   <translation>Il y aurait {count} régions, et la limite est de {limit}. Réglez {parameter}, ou allongez la distance de lissage.</translation>
  </message>
  <message>
   <source>No place passes the test: all of the regions could be chance.</source>
   <translation>Aucun lieu ne passe le test : toutes les régions peuvent être dues au hasard.</translation>
  </message>
  <message>
   <source>{parameter} must be 20 or more for any p-value to be under 0.05.</source>
   <translation>{parameter} doit valoir au moins 20 pour qu'une valeur p puisse être inférieure à 0,05.</translation>
  </message>
  <message>
   <source>In {count} Monte Carlo simulations, the cases are redistributed in proportion to the population.</source>
   <translation>Dans {count} simulations de Monte-Carlo, les cas sont redistribués en proportion de la population.</translation>
  </message>
  <message>
   <source>In {count} Monte Carlo simulations, the levels are permuted among the zones.</source>
   <translation>Dans {count} simulations de Monte-Carlo, les niveaux sont permutés entre les zones.</translation>
  </message>
  <message>
   <source>The values are not tested as counted cases, because they are negative, add up to less than 1, or are fractions far above their denominators. To test cases, give whole numbers in {parameter}.</source>
   <translation>Les valeurs ne sont pas testées comme des cas dénombrés, car elles sont négatives, totalisent moins de 1, ou sont fractionnaires et très supérieures à leurs dénominateurs. Pour tester des cas, donnez des nombres entiers dans {parameter}.</translation>
  </message>
  <message>
   <source>The values are tested as counted cases, because they are whole numbers or are in keeping with their denominators. To test rates instead, give the rate as the value, and leave {parameter} empty.</source>
   <translation>Les valeurs sont testées comme des cas dénombrés, car elles sont entières ou cohérentes avec leurs dénominateurs. Pour tester plutôt des taux, donnez le taux comme valeur et laissez {parameter} vide.</translation>
  </message>
  <message>
   <source>Neighbouring zones vary {ratio} times as much as counted cases would by chance, so the evidence may rest on single zones. For a survey's estimates it is overstated: give their rate as the value, and leave {parameter} empty.</source>
   <translation>Les zones voisines varient {ratio} fois plus que des cas dénombrés ne le feraient par hasard : les écarts établis peuvent tenir à des zones isolées. Pour les estimations d'une enquête, ils sont surestimés : donnez leur taux comme valeur, et laissez {parameter} vide.</translation>
  </message>
  <message>
   <source>The exact formula would sum {count:.1e} terms, one for each cell and edge, and the limit is {limit:.0e}. Use a larger cell size, or leave it off.</source>
   <translation>La formule exacte sommerait {count:.1e} termes, un par cellule et par arête, et la limite est de {limit:.0e}. Utilisez une taille de cellule plus grande, ou désactivez cette option.</translation>
  </message>
  <message>
   <source>{items} and {count} more</source>
   <translation>{items} et {count} autres</translation>
  </message>
  <message>
   <source>{items} and {last}</source>
   <translation>{items} et {last}</translation>
  </message>
  <message>
   <source>{items}</source>
   <translation>{items}</translation>
  </message>
  <message>
   <source>{first} {second}</source>
   <translation>{first} {second}</translation>
  </message>
  <message>
   <source>{message} There are similar cases in {fields}.</source>
   <translation>{message} Il y a des cas semblables dans {fields}.</translation>
  </message>
  <message>
   <source>{message} The same applies to {fields}.</source>
   <translation>{message} Il en va de même pour {fields}.</translation>
  </message>
  <message>
   <source>Isopleth needs the Python package scipy, which did not load ({cause}). Install it and restart QGIS. Windows: add python3-scipy in OSGeo4W Setup. Debian and Ubuntu: apt install python3-scipy. Elsewhere: pip install scipy, with the Python that QGIS uses.</source>
   <translation>Isopleth a besoin du paquet Python scipy, qui n'a pas pu être chargé ({cause}). Installez-le et redémarrez QGIS. Windows : ajoutez python3-scipy dans OSGeo4W Setup. Debian et Ubuntu : apt install python3-scipy. Ailleurs : pip install scipy, avec le Python qu'utilise QGIS.</translation>
  </message>
  <message>
   <source>Columns {first} and {second} of the table, {fields}, both match the zones, but in different ways. Choose the one with the ids in {parameter}.</source>
   <translation>Les colonnes {first} et {second} de la table, {fields}, correspondent toutes deux aux zones, mais différemment. Choisissez celle des identifiants dans {parameter}.</translation>
  </message>
  <message>
   <source>The table's {field} matches the zones, but it looks like row numbers or ranks, which could give each zone another's row. Choose the column with the ids in {parameter}.</source>
   <translation>La colonne {field} de la table correspond aux zones, mais ressemble à des numéros de ligne ou à des rangs, qui donneraient à chaque zone la ligne d'une autre. Choisissez la colonne des identifiants dans {parameter}.</translation>
  </message>
  <message>
   <source>No column of the table matches most of the zones, and the small numbers in {field} may match some by chance. Choose the column with the ids in {parameter}.</source>
   <translation>Aucune colonne de la table ne correspond à la plupart des zones, et les petits nombres de {field} peuvent correspondre à certaines par hasard. Choisissez la colonne des identifiants dans {parameter}.</translation>
  </message>
  <message>
   <source>The table's ids are in {field}, which matches the most zones. {parameter} overrides that.</source>
   <translation>Les identifiants de la table sont dans {field}, qui correspond au plus grand nombre de zones. {parameter} permet d'en imposer un autre.</translation>
  </message>
  <message>
   <source>{message} Row numbers and ranks were passed over: {fields}.</source>
   <translation>{message} Les numéros de ligne et les rangs ont été ignorés : {fields}.</translation>
  </message>
  <message>
   <source>{message} Check that they are not just row numbers.</source>
   <translation>{message} Vérifiez qu'il ne s'agit pas de simples numéros de ligne.</translation>
  </message>
  <message>
   <source>The zones' {field} merely counts rows, and both sides have a real id, so the zones' {ours} was joined to the table's {theirs}. To override that, set {parameter}.</source>
   <translation>Le champ {field} des zones ne fait que numéroter les lignes, et les deux côtés ont un véritable identifiant : {ours} des zones a donc été joint à {theirs} de la table. {parameter} permet d'en décider autrement.</translation>
  </message>
  <message>
   <source>The join is on what look like row numbers, but both sides have another id: {ours} in the zones and {theirs} in the table. By that id, {count} rows belong to other zones. Choose those two fields as the ids.</source>
   <translation>La jointure semble porter sur des numéros de ligne, mais les deux côtés ont un autre identifiant : {ours} dans les zones et {theirs} dans la table. D'après celui-ci, {count} lignes appartiennent à d'autres zones. Choisissez ces deux champs comme identifiants.</translation>
  </message>
  <message>
   <source>spaces</source>
   <translation>les espaces</translation>
  </message>
  <message>
   <source>letter case</source>
   <translation>la casse</translation>
  </message>
  <message>
   <source>decimals</source>
   <translation>les décimales</translation>
  </message>
  <message>
   <source>leading zeros</source>
   <translation>les zéros initiaux</translation>
  </message>
  <message>
   <source>a prefix</source>
   <translation>un préfixe</translation>
  </message>
  <message>
   <source>a check digit</source>
   <translation>un chiffre de contrôle</translation>
  </message>
  <message>
   <source>a footnote mark</source>
   <translation>un appel de note</translation>
  </message>
  <message>
   <source>{count} ids matched after ignoring {difference}, such as {row} in the table and the zone {zone}.</source>
   <translation>{count} identifiants concordent si l'on ignore {difference}, comme {row} dans la table et la zone {zone}.</translation>
  </message>
  <message>
   <source>Some ids are ambiguous: each fits several zones, and gets none: {ids}.</source>
   <translation>Certains identifiants sont ambigus : chacun convient à plusieurs zones, et n'en reçoit aucune : {ids}.</translation>
  </message>
  <message>
   <source>Judging by their codes and counts, some rows are subtotals or subdivisions of others, and are not joined: {rows}.</source>
   <translation>D'après leurs codes et leurs effectifs, certaines lignes sont des sous-totaux ou des subdivisions d'autres lignes, et ne sont pas jointes : {rows}.</translation>
  </message>
  <message>
   <source>Totals are not joined: {rows}.</source>
   <translation>Les totaux ne sont pas joints : {rows}.</translation>
  </message>
  <message>
   <source>The table's total of {field} is {stated}, but its rows hold {found}.</source>
   <translation>Le total de {field} dans la table est {stated}, mais ses lignes font {found}.</translation>
  </message>
  <message>
   <source>Of {rows} rows, {matched} are joined, {totals} are totals, and {lost} match no zone. Of {zones} zones, {bare} have no row.</source>
   <translation>Sur {rows} lignes, {matched} sont jointes, {totals} sont des totaux, et {lost} ne correspondent à aucune zone. Sur {zones} zones, {bare} n'ont pas de ligne.</translation>
  </message>
  <message>
   <source>Some rows match no zone, and are left out: {rows}.</source>
   <translation>Certaines lignes ne correspondent à aucune zone, et sont écartées : {rows}.</translation>
  </message>
  <message>
   <source>{message} They hold {count} of the {total} in {field}.</source>
   <translation>{message} Elles contiennent {count} des {total} de {field}.</translation>
  </message>
  <message>
   <source>Some zones have no row, so their new fields are NULL: {ids}.</source>
   <translation>Certaines zones n'ont pas de ligne ; leurs nouveaux champs sont donc NULL : {ids}.</translation>
  </message>
  <message>
   <source>Some direct rates are less precise than a count of {fewest} cases, and should be marked as unreliable: {ids}.</source>
   <translation>Certains taux standardisés directs sont moins précis qu'un effectif de {fewest} cas, et devraient être signalés comme peu fiables : {ids}.</translation>
  </message>
  <message>
   <source>A direct rate needs the counts of every stratum, so it is NULL in the zones with suppressed or absent rows: {ids}. Ask for broader strata or more years.</source>
   <translation>Un taux standardisé direct demande les effectifs de chaque strate ; il est donc NULL dans les zones ayant des lignes masquées ou absentes : {ids}. Demandez des strates plus larges ou davantage d'années.</translation>
  </message>
  <message>
   <source>A stratum in which a zone has nobody adds nothing to its direct rate: {ids}. At the overall rates, it would add under {percent}%. Fewer fields in {parameter} avoid that.</source>
   <translation>Une strate où une zone n'a personne n'ajoute rien à son taux standardisé direct : {ids}. Aux taux globaux, elle ajouterait moins de {percent} %. Moins de champs dans {parameter} permet de l'éviter.</translation>
  </message>
  <message>
   <source>Some zones have nobody in a stratum, so their direct rates are too low, by up to {percent}%, and get no interval: {ids}. Use broader classes, or fewer fields in {parameter}.</source>
   <translation>Certaines zones n'ont personne dans une strate ; leurs taux standardisés directs sont donc trop bas, de {percent} % au plus, et n'ont pas d'intervalle : {ids}. Utilisez des classes plus larges, ou moins de champs dans {parameter}.</translation>
  </message>
  <message>
   <source>Some zones have nobody in a stratum that their direct rate needs, so it is NULL: {ids}. Use broader classes, or fewer fields in {parameter}.</source>
   <translation>Certaines zones n'ont personne dans une strate nécessaire à leur taux standardisé direct, qui est donc NULL : {ids}. Utilisez des classes plus larges, ou moins de champs dans {parameter}.</translation>
  </message>
  <message>
   <source>The direct rates are per 100,000 of both sexes, although {sex} has no cases. For rates of the other sex alone, filter the population.</source>
   <translation>Les taux standardisés directs sont pour 100 000 personnes des deux sexes, bien que {sex} n'ait aucun cas. Pour les taux du seul autre sexe, filtrez la population.</translation>
  </message>
  <message>
   <source>Some rows are suppressed or missing, {count} in all: {strata}. They add to neither observed nor expected, though they hold {people} known people and {cases} known cases. Since it is the small counts that are hidden, these zones' ratios can be far off.</source>
   <translation>Des lignes sont secrétisées ou manquantes, {count} en tout : {strata}. Elles ne comptent ni dans les observés ni dans les attendus, bien qu'elles aient {people} personnes connues et {cases} cas connus. Comme ce sont les petits effectifs qui sont masqués, les rapports de ces zones peuvent être très faussés.</translation>
  </message>
  <message>
   <source>Some zones lack a row for a stratum, {count} times in all: {strata}. If the table omits rows with no cases, their people are missing, and those zones' ratios are too high. Give the whole population in {parameter}.</source>
   <translation>Il manque à certaines zones la ligne d'une strate, {count} fois en tout : {strata}. Si la table omet les lignes sans cas, leurs habitants manquent, et les rapports de ces zones sont trop élevés. Donnez toute la population dans {parameter}.</translation>
  </message>
  <message>
   <source>The totals of some zones hold {count} more cases than their strata do: {ids}. Those are left out. If the table hides small counts, include their rows as suppressed.</source>
   <translation>Les totaux de certaines zones comptent {count} cas de plus que leurs strates : {ids}. Ces cas sont écartés. Si la table cache les petits effectifs, incluez leurs lignes comme masquées.</translation>
  </message>
  <message>
   <source>Some zones have no row of cases for a whole period or stratum, although {count} cases are expected there: {ids}. Absent rows count as 0, so if the table is incomplete, these zones' ratios are too low.</source>
   <translation>Certaines zones n’ont aucune ligne de cas pour toute une période ou toute une strate, alors que {count} cas y sont attendus : {ids}. Les lignes absentes comptent pour 0 ; si le tableau est incomplet, les ratios de ces zones sont trop bas.</translation>
  </message>
  <message>
   <source>The absent rows may bias the ratios of some zones, which get no interval and are not called significant: {ids}. Do not map their risk from these numbers.</source>
   <translation>Les lignes absentes peuvent biaiser les rapports de certaines zones, qui n'ont pas d'intervalle et ne sont pas dites significatives : {ids}. Ne cartographiez pas leur risque à partir de ces nombres.</translation>
  </message>
  <message>
   <source>The field left_out names each zone's missing strata.</source>
   <translation>Le champ left_out nomme les strates manquantes de chaque zone.</translation>
  </message>
  <message>
   <source>{other} must have one field for each in {parameter}, in the same order.</source>
   <translation>{other} doit avoir un champ pour chacun de ceux de {parameter}, dans le même ordre.</translation>
  </message>
  <message>
   <source>The stratum {field} is taken from {other} in the population table, which has the same classes. {parameter} overrides that.</source>
   <translation>La strate {field} est prise dans {other} de la table de population, qui a les mêmes classes. {parameter} permet d'en décider autrement.</translation>
  </message>
  <message>
   <source>The population table has no field for the stratum {field}. It needs a row for each zone and stratum. Choose its fields in {other}, or take this one out of {parameter}.</source>
   <translation>La table de population n'a pas de champ pour la strate {field}. Il lui faut une ligne par zone et par strate. Choisissez ses champs dans {other}, ou retirez celui-ci de {parameter}.</translation>
  </message>
  <message>
   <source>All cases have {level} in {field}, while the population includes other classes. To compare the cases with their own class, add the field to {parameter}.</source>
   <translation>Tous les cas ont {level} dans {field}, alors que la population comprend d'autres classes. Pour comparer les cas à leur propre classe, ajoutez ce champ à {parameter}.</translation>
  </message>
  <message>
   <source>The classes of {field} do not match: the cases have {ours}, and the population has {theirs}. Give both tables the same classes.</source>
   <translation>Les classes de {field} ne correspondent pas : les cas ont {ours}, et la population a {theirs}. Donnez les mêmes classes aux deux tables.</translation>
  </message>
  <message>
   <source>In {field}, the table of cases has no row for {levels}, so no case is expected there. If it gives each zone's total under another class, the ratios are wrong.</source>
   <translation>Dans {field}, la table des cas n'a aucune ligne pour {levels}, donc aucun cas n'y est attendu. Si elle donne le total de chaque zone sous une autre classe, les rapports sont faux.</translation>
  </message>
  <message>
   <source>Some zones have cases but no row of population, so their {count} cases are left out: {ids}.</source>
   <translation>Certaines zones ont des cas mais aucune ligne de population, donc leurs {count} cas sont écartés : {ids}.</translation>
  </message>
  <message>
   <source>No zone and stratum has both cases and a row of population.</source>
   <translation>Aucune zone et strate n'a à la fois des cas et une ligne de population.</translation>
  </message>
  <message>
   <source>The population table lacks some periods for {strata}. These take the mean population of their other periods.</source>
   <translation>Il manque à la table de population certaines périodes pour {strata}. Celles-ci prennent la population moyenne de leurs autres périodes.</translation>
  </message>
  <message>
   <source>The table of cases has no field of years, so it is compared with the population of {years}. To use other years, filter the population table.</source>
   <translation>La table des cas n'a pas de champ d'années, elle est donc comparée à la population de {years}. Pour utiliser d'autres années, filtrez la table de population.</translation>
  </message>
  <message>
   <source>Each year of cases, in {periods}, takes the population of the nearest year, which uses {years}. To use other years, filter the population table.</source>
   <translation>Chaque année de cas, parmi {periods}, prend la population de l'année la plus proche, soit {years}. Pour utiliser d'autres années, filtrez la table de population.</translation>
  </message>
  <message>
   <source>The population table has no field of years, so the same population serves for each period in {field}.</source>
   <translation>La table de population n'a pas de champ d'années, donc la même population sert pour chaque période de {field}.</translation>
  </message>
  <message>
   <source>The population table lacks a row for some zones' strata, {count} times in all: {strata}. They add to neither observed nor expected.</source>
   <translation>Il manque à la table de population la ligne de strates de certaines zones, {count} fois en tout : {strata}. Elles ne comptent ni dans les cas observés ni dans les cas attendus.</translation>
  </message>
  <message>
   <source>Some zones have people but no row of cases, and count as having none: {ids}.</source>
   <translation>Certaines zones ont des habitants mais aucune ligne de cas, et comptent pour zéro cas : {ids}.</translation>
  </message>
  <message>
   <source>Several rows of one zone, stratum and period repeat its population, as rows by cause do: {rows}. Their cases are added up, and their people count once. If they are different people, add the field that tells them apart to {parameter}.</source>
   <translation>Plusieurs lignes d'une même zone, strate et période répètent sa population, comme le font les lignes par cause : {rows}. Leurs cas sont additionnés, et leurs habitants comptent une fois. S'il s'agit de personnes différentes, ajoutez le champ qui les distingue à {parameter}.</translation>
  </message>
  <message>
   <source>Rows of one zone and stratum are added up: {rows}. To adjust for what tells them apart, add its field to {parameter}.</source>
   <translation>Les lignes d'une même zone et d'une même strate sont additionnées : {rows}. Pour ajuster sur ce qui les distingue, ajoutez ce champ à {parameter}.</translation>
  </message>
  <message>
   <source>A few zones have more rows for one stratum and period than the others do, and those are added up: {rows}. If they are two figures for the same people, such as an estimate and a census, keep only one.</source>
   <translation>Quelques zones ont plus de lignes que les autres pour une même strate et une même période, et ces lignes sont additionnées : {rows}. S’il s’agit de deux chiffres pour les mêmes personnes, tels qu’une estimation et un recensement, n’en gardez qu’un.</translation>
  </message>
  <message>
   <source>Some rows are exact copies of others. They are added up all the same, so their cases may count twice: {rows}.</source>
   <translation>Certaines lignes sont des copies exactes. Elles sont tout de même additionnées, et leurs cas peuvent compter deux fois : {rows}.</translation>
  </message>
  <message>
   <source>Some rows are exact copies of others, and are left out: {rows}. If they are different years or causes, add a column that says so.</source>
   <translation>Certaines lignes sont des copies exactes d'autres, et sont écartées : {rows}. S'il s'agit d'années ou de causes différentes, ajoutez une colonne qui l'indique.</translation>
  </message>
  <message>
   <source>In {field}, the two tables spell or group their classes differently. They were matched by meaning: {pairs}. To match them otherwise, give them the same labels.</source>
   <translation>Dans {field}, les deux tables écrivent ou regroupent leurs classes différemment. Elles ont été appariées selon leur sens : {pairs}. Pour les apparier autrement, donnez-leur les mêmes libellés.</translation>
  </message>
  <message>
   <source>{standard} needs strata, such as age. Choose them in {parameter}.</source>
   <translation>{standard} demande des strates, telles que l'âge. Choisissez-les dans {parameter}.</translation>
  </message>
  <message>
   <source>{standard} gives every stratum a weight of 0.</source>
   <translation>{standard} donne à chaque strate un poids de 0.</translation>
  </message>
  <message>
   <source>{other} has the classes of {field}, unless {parameter} says otherwise.</source>
   <translation>{other} contient les classes de {field}, sauf indication contraire dans {parameter}.</translation>
  </message>
  <message>
   <source>{standard} has no field with the name or the classes of {field}, which are {ours}. Its fields are {fields}. Give it the same classes, or choose its fields in {parameter}.</source>
   <translation>{standard} n'a aucun champ ayant le nom ou les classes de {field}, qui sont {ours}. Ses champs sont {fields}. Donnez-lui les mêmes classes, ou choisissez ses champs dans {parameter}.</translation>
  </message>
  <message>
   <source>In {standard}, {field} must hold a count or a share for each stratum, and no negative one. Choose its column in {parameter}.</source>
   <translation>Dans {standard}, {field} doit contenir un effectif ou une part pour chaque strate, sans valeur négative. Choisissez sa colonne dans {parameter}.</translation>
  </message>
  <message>
   <source>Totals are left out: {rows}.</source>
   <translation>Les totaux sont écartés : {rows}.</translation>
  </message>
  <message>
   <source>In {standard}, {levels} overlap. Keep one set of classes.</source>
   <translation>Dans {standard}, {levels} se chevauchent. Gardez un seul jeu de classes.</translation>
  </message>
  <message>
   <source>The classes of {field} do not match: the cases have {ours}, and {standard} has {theirs}. Give both tables the same classes.</source>
   <translation>Les classes de {field} ne concordent pas : les cas ont {ours}, et {standard} a {theirs}. Donnez les mêmes classes aux deux tables.</translation>
  </message>
  <message>
   <source>The classes of {field} do not match those of {standard}: {wide} in one table is not the sum of {parts} in the other. Give both tables the same classes.</source>
   <translation>Les classes de {field} ne concordent pas avec celles de {standard} : {wide} dans une table n'est pas la somme de {parts} dans l'autre. Donnez les mêmes classes aux deux tables.</translation>
  </message>
  <message>
   <source>The standard lacks {levels}, which has no cases, so the rates leave those people out.</source>
   <translation>La population type n'a pas {levels}, où il n'y a aucun cas ; les taux excluent donc ces personnes.</translation>
  </message>
  <message>
   <source>{standard} has no number for {strata}. Add that row, with 0 if the rates are to leave it out.</source>
   <translation>{standard} n'a pas de nombre pour {strata}. Ajoutez cette ligne, avec 0 si les taux doivent l'exclure.</translation>
  </message>
  <message>
   <source>The zones have no population in {strata}, which hold {percent}% of {standard}. So the direct rates are per 100,000 of the other strata, and cannot be compared with rates for everyone. If those strata just have no cases, add their population.</source>
   <translation>Les zones n'ont pas de population dans {strata}, qui représentent {percent} % de {standard}. Les taux standardisés directs sont donc pour 100 000 personnes des autres strates, et ne sont pas comparables à des taux portant sur tous. Si ces strates n'ont simplement aucun cas, ajoutez leur population.</translation>
  </message>
  <message>
   <source>{standard} is read as the shares of {field} by {strata}.</source>
   <translation>{standard} se lit comme les parts de {field} selon {strata}.</translation>
  </message>
  <message>
   <source>The standard lacks {fields}, so the direct rates are not adjusted for that.</source>
   <translation>La population type n'a pas {fields} ; les taux standardisés directs ne sont donc pas ajustés à cet égard.</translation>
  </message>
  <message>
   <source>With no field in {parameter}, the ratios are crude, and ignore age.</source>
   <translation>Sans champ dans {parameter}, les rapports sont bruts et ignorent l'âge.</translation>
  </message>
  <message>
   <source>In {parameter}, no row of a zone has people in {people}.</source>
   <translation>Dans {parameter}, aucune ligne d'une zone n'a d'habitants dans {people}.</translation>
  </message>
  <message>
   <source>The ids, the cases and the population must each be in another field, but {field} is given twice.</source>
   <translation>Les identifiants, les cas et la population doivent être dans des champs différents, mais {field} est donné deux fois.</translation>
  </message>
  <message>
   <source>{field} is no stratum. Take it out of {parameter}.</source>
   <translation>{field} n'est pas une strate. Retirez-le de {parameter}.</translation>
  </message>
  <message>
   <source>There are no cases: every known value of {cases} in the zones' rows is 0, so there is no rate to compare with.</source>
   <translation>Il n'y a aucun cas : toutes les valeurs connues de {cases} dans les lignes des zones sont 0, il n'y a donc aucun taux de comparaison.</translation>
  </message>
  <message>
   <source>No row of a zone has both cases in {cases} and people in {people}.</source>
   <translation>Aucune ligne d'une zone n'a à la fois des cas dans {cases} et une population dans {people}.</translation>
  </message>
  <message>
   <source>{cases} holds more cases than {people} holds people. Are the two swapped?</source>
   <translation>{cases} contient plus de cas que {people} de personnes. Les deux sont-ils intervertis ?</translation>
  </message>
  <message>
   <source>Some rows have more cases than people. Their {count} cases are kept: {rows}.</source>
   <translation>Certaines lignes ont plus de cas que de personnes. Leurs {count} cas sont conservés : {rows}.</translation>
  </message>
  <message>
   <source>{cases} has fractions. The intervals hold only for counts, and not for rates.</source>
   <translation>{cases} a des décimales. Les intervalles ne valent que pour des effectifs, pas pour des taux.</translation>
  </message>
  <message>
   <source>Too little is known of some zones, which get NULL, though {count} of their cases are published: {ids}. Ask for broader strata or more years.</source>
   <translation>On en sait trop peu sur certaines zones, qui reçoivent NULL, bien que {count} de leurs cas soient publiés : {ids}. Demandez des strates plus larges ou plus d'années.</translation>
  </message>
  <message>
   <source>Some zones have no row of cases, although {count} are expected there: {ids}. If the table does not cover them, or gives them other ids, every ratio is wrong. Correct the ids, or take those zones out of the layer.</source>
   <translation>Certaines zones n'ont aucune ligne de cas, bien que {count} y soient attendus : {ids}. Si la table ne les couvre pas, ou leur donne d'autres identifiants, tous les rapports sont faux. Corrigez les identifiants, ou retirez ces zones de la couche.</translation>
  </message>
  <message>
   <source>Cases: {cases}. Strata: {strata}. Zones that are significantly high: {high}, and low: {low}. Chance alone would give about {chance} of each, or fewer.</source>
   <translation>Cas : {cases}. Strates : {strata}. Zones significativement hautes : {high}, et basses : {low}. Le hasard seul en donnerait environ {chance} de chaque, ou moins.</translation>
  </message>
  <message>
   <source>Zones where no case is expected have no ratio: {ids}.</source>
   <translation>Les zones où aucun cas n'est attendu n'ont pas de rapport : {ids}.</translation>
  </message>
  <message>
   <source>Each row with nothing in {fields} is a total of the other rows, and is left out: {rows}.</source>
   <translation>Chaque ligne vide dans {fields} est un total des autres lignes, et est écartée : {rows}.</translation>
  </message>
  <message>
   <source>In {field}, {levels} is a total of the other rows. It is left out, so that nobody counts twice.</source>
   <translation>Dans {field}, {levels} est un total des autres lignes. Il est écarté, pour que personne ne compte deux fois.</translation>
  </message>
  <message>
   <source>In {field}, {levels} seems to include other rows. They are added up all the same, so cases may count twice. Filter the table, to keep either it or its parts.</source>
   <translation>Dans {field}, {levels} semble inclure d'autres lignes. Elles sont tout de même additionnées, et des cas peuvent compter deux fois. Filtrez la table, pour garder soit ce total, soit ses parties.</translation>
  </message>
  <message>
   <source>Some strata have cases but no population, and so no rate: {strata}. Their {count} cases, of {total}, are left out of both observed and expected.</source>
   <translation>Certaines strates ont des cas mais pas de population, et donc pas de taux : {strata}. Leurs {count} cas, sur {total}, sont écartés des cas observés comme des cas attendus.</translation>
  </message>
  <message>
   <source>In {field}, {levels} overlap. If one zone has rows for both, those people count twice. Keep one set of classes.</source>
   <translation>Dans {field}, {levels} se recouvrent. Si une zone a des lignes pour les deux, ces personnes comptent deux fois. Gardez un seul jeu de classes.</translation>
  </message>
  <message>
   <source>Each zone has all of its cases in a single class of {field}: {levels}. If those are the zones' totals, the ratios are wrong, since standardisation needs the cases of each class. Get those, or take the field out of {parameter}.</source>
   <translation>Chaque zone a tous ses cas dans une seule classe de {field} : {levels}. Si ce sont les totaux des zones, les rapports sont faux, car la standardisation demande les cas de chaque classe. Procurez-vous ceux-ci, ou retirez le champ de {parameter}.</translation>
  </message>
  <message>
   <source>Rows with nothing in {field} form a stratum of their own: {rows}.</source>
   <translation>Les lignes vides dans {field} forment une strate à part : {rows}.</translation>
  </message>
  <message>
   <source>Most values of {field} occur in one zone alone, which can then be compared with no other. Take it out of {parameter}.</source>
   <translation>La plupart des valeurs de {field} n'existent que dans une zone, qui ne peut alors être comparée à aucune autre. Retirez-le de {parameter}.</translation>
  </message>
  <message>
   <source>Zones with no value in {field} are left out of its coverage: {features}.</source>
   <translation>Les zones sans valeur dans {field} sont exclues de sa couverture : {features}.</translation>
  </message>
  <message>
   <source>A count of {count} in {field} is left out of the coverage, with the zones that have no shape or no value for {parameter}: {features}.</source>
   <translation>Un effectif de {count} dans {field} est exclu de la couverture, avec les zones sans géométrie ou sans valeur pour {parameter} : {features}.</translation>
  </message>
  <message>
   <source>A demand of {count} is left out with the zones that {table} omits, so the other zones' shares may be too high. In the coverage, it counts as beyond every threshold.</source>
   <translation>Une demande de {count} est écartée avec les zones que {table} omet ; les parts des autres zones peuvent donc être trop élevées. Dans la couverture, elle compte comme au-delà de tous les seuils.</translation>
  </message>
  <message>
   <source>{parameter} is 0 in every zone, so nobody needs a share.</source>
   <translation>{parameter} vaut 0 dans toutes les zones : personne n'a besoin d'une part.</translation>
  </message>
  <message>
   <source>{parameter} is 0 at every site, so there is nothing to share.</source>
   <translation>{parameter} vaut 0 sur tous les sites : il n'y a rien à partager.</translation>
  </message>
  <message>
   <source>Some origins have several points, and all of their demand is put at one: {features}. To use every point, run Multipart to singleparts, and divide the demand among them.</source>
   <translation>Certaines origines ont plusieurs points, et toute leur demande est placée sur un seul : {features}. Pour utiliser chaque point, lancez De morceaux multiples à morceaux uniques, et répartissez la demande entre eux.</translation>
  </message>
  <message>
   <source>Some sites have several points, and all of their supply is put at one: {features}. To use every point, run Multipart to singleparts, and divide the supply among them.</source>
   <translation>Certains sites ont plusieurs points, et toute leur offre est placée sur un seul : {features}. Pour utiliser chaque point, lancez De morceaux multiples à morceaux uniques, et répartissez l'offre entre eux.</translation>
  </message>
  <message>
   <source>{parameter} is {cutoff}, which is shorter than the span of {span}. So some people may have a site within the span, and yet get no share of it.</source>
   <translation>{parameter} vaut {cutoff}, soit moins que la portée de {span}. Certaines personnes peuvent donc avoir un site dans la portée sans en recevoir aucune part.</translation>
  </message>
  <message>
   <source>{parameter} changes nothing, since no journey beyond {reach} has any weight.</source>
   <translation>{parameter} ne change rien, car aucun trajet au-delà de {reach} n'a de poids.</translation>
  </message>
  <message>
   <source>The span is {span}: most people have a site within that distance, and the zones support it. Set {parameter} to choose another.</source>
   <translation>La portée est de {span} : la plupart des habitants ont un site à moins de cette distance, et le zonage la permet. Renseignez {parameter} pour en choisir une autre.</translation>
  </message>
  <message>
   <source>The span is short for so large a map. People are taken to live at points {spacing} apart, so a site's demand is rough, and can be 0. Select the zones of a smaller area.</source>
   <translation>La portée est courte pour une si grande carte. Les habitants sont placés en des points distants de {spacing} : la demande d'un site est donc grossière, et peut valoir 0. Sélectionnez les zones d'un territoire plus petit.</translation>
  </message>
  <message>
   <source>Of {people} people, {beyond} ({percent}%) have no site within {span}.</source>
   <translation>Sur {people} personnes, {beyond} ({percent} %) n'ont aucun site dans un rayon de {span}.</translation>
  </message>
  <message>
   <source>{message} That includes {count} with no known route to any site.</source>
   <translation>{message} Ce nombre en comprend {count} sans itinéraire connu vers un site.</translation>
  </message>
  <message>
   <source>{message} That is from the zones' centroids; spread evenly over the zones, they would be {count}.</source>
   <translation>{message} Ce nombre vaut depuis les centroïdes des zones ; avec une répartition uniforme dans les zones, il serait de {count}.</translation>
  </message>
  <message>
   <source>The nearest site is measured from each zone's centroid. With the people spread evenly over their zones, {count} would have no site within {span}. Smaller zones, or points, narrow the difference.</source>
   <translation>Le trajet vers le site le plus proche est mesuré depuis le centroïde de chaque zone. Si les habitants étaient répartis uniformément dans leurs zones, {count} n'auraient aucun site dans un rayon de {span}. Des zones plus petites, ou des points, réduisent l'écart.</translation>
  </message>
  <message>
   <source>Some zones reach no supply, and get 0: {features}.</source>
   <translation>Certaines zones n'atteignent aucune offre, et reçoivent 0 : {features}.</translation>
  </message>
  <message>
   <source>A supply of {count} is left out, as nobody reaches it: {features}.</source>
   <translation>Une offre de {count} est écartée, car personne ne l'atteint : {features}.</translation>
  </message>
  <message>
   <source>Some sites have far more supply per person than the map has, and {count} in all: {features}. If they serve people beyond the zones, add those.</source>
   <translation>Certains sites ont bien plus d'offre par personne que la carte, et {count} en tout : {features}. S'ils servent des habitants hors des zones, ajoutez ceux-ci.</translation>
  </message>
  <message>
   <source>{percent}% of {group}</source>
   <translation>{percent} % de {group}</translation>
  </message>
  <message>
   <source>{first}; {second}</source>
   <translation>{first} ; {second}</translation>
  </message>
  <message>
   <source>By group, from the least covered, these have no site within {span}: {shares}.</source>
   <translation>Par groupe, en commençant par le moins couvert, n'ont aucun site dans un rayon de {span} : {shares}.</translation>
  </message>
  <message>
   <source>In {table}, rows repeat a pair, {count} in all. The shortest time counts.</source>
   <translation>Dans {table}, des lignes répètent un couple, {count} en tout. Le temps le plus court compte.</translation>
  </message>
  <message>
   <source>{table} seems to stop at {minutes} minutes, though longer journeys still count at this span. They are left out, so the sums are too low.</source>
   <translation>{table} semble s'arrêter à {minutes} minutes, alors que des trajets plus longs comptent encore à cette portée. Ils manquent, et les sommes sont donc trop basses.</translation>
  </message>
  <message>
   <source>{table} gives no journey both ways, and each counts one way only. If it is half of a matrix, add the other half.</source>
   <translation>{table} ne donne aucun trajet dans les deux sens, et chacun ne compte que dans un sens. Si c'est la moitié d'une matrice, ajoutez l'autre.</translation>
  </message>
  <message>
   <source>In {table}, {percent}% of the shorter journeys have no return, so rows seem to be missing. An absent pair is out of reach.</source>
   <translation>Dans {table}, {percent} % des trajets les plus courts n'ont pas de retour : il semble manquer des lignes. Une paire absente est hors d'atteinte.</translation>
  </message>
  <message>
   <source>The median journey in {table} is taken to last {minutes} minutes. If those are hours, seconds or metres, convert them first.</source>
   <translation>Le trajet médian de {table} est pris pour {minutes} minutes. Si ce sont des heures, des secondes ou des mètres, convertissez-les d'abord.</translation>
  </message>
  <message>
   <source>No row of {parameter} has a time between two known places.</source>
   <translation>Aucune ligne de {parameter} ne donne un temps entre deux lieux connus.</translation>
  </message>
  <message>
   <source>A zone reaches itself at once, unless the table gives a time for that.</source>
   <translation>Une zone s'atteint elle-même aussitôt, sauf si la table donne un temps pour cela.</translation>
  </message>
  <message>
   <source>No id in {field} matches {parameter}: the table has {theirs}, and the layer {ours}. Each row must be one journey, from a zone. Check which fields are From and To.</source>
   <translation>Aucun identifiant de {field} ne correspond à {parameter} : la table a {theirs}, et la couche {ours}. Chaque ligne doit être un trajet, au départ d'une zone. Vérifiez les champs De et Vers.</translation>
  </message>
  <message>
   <source>Rows whose {field} matches no place in use are left out, {count} in all: {ids}.</source>
   <translation>Les lignes dont {field} ne correspond à aucun lieu utilisé sont écartées, {count} en tout : {ids}.</translation>
  </message>
  <message>
   <source>{table} has no journey from some zones, {count} in all, so they get NULL: {features}. If a zone truly reaches nothing, give it a row with a blank time.</source>
   <translation>{table} n'a aucun trajet depuis certaines zones, {count} en tout, qui reçoivent donc NULL : {features}. Si une zone n'atteint vraiment rien, donnez-lui une ligne avec un temps vide.</translation>
  </message>
  <message>
   <source>{table} has no journey to some places, {count} in all, so no other zone reaches them: {features}.</source>
   <translation>{table} n'a aucun trajet vers certains lieux, {count} en tout, qu'aucune autre zone n'atteint donc : {features}.</translation>
  </message>
  <message>
   <source>In {table}, some zones take 0 minutes to places that are kilometres away, so their zeros are taken to mean no route: {features}. If such a journey does exist, give it a time above 0.</source>
   <translation>Dans {table}, certaines zones mettent 0 minute vers des lieux situés à des kilomètres, donc leurs zéros sont pris pour une absence d'itinéraire : {features}. Si un tel trajet existe, donnez-lui un temps supérieur à 0.</translation>
  </message>
  <message>
   <source>In {table}, many journeys from some zones take 0 minutes, and count in full: {features}. If 0 means no route, leave those times blank.</source>
   <translation>Dans {table}, beaucoup de trajets depuis certaines zones durent 0 minute, et comptent en entier : {features}. Si 0 signifie aucun itinéraire, laissez ces temps vides.</translation>
  </message>
  <message>
   <source>No line of {layer} is open to this mode of travel. Choose another {parameter}.</source>
   <translation>Aucune ligne de {layer} n'est ouverte à ce mode de déplacement. Changez {parameter}.</translation>
  </message>
  <message>
   <source>{layer} has none of OpenStreetMap's road classes in a field highway or fclass, so every line is taken as an ordinary street.</source>
   <translation>{layer} n'a aucune classe de route d'OpenStreetMap dans un champ highway ou fclass, donc chaque ligne est prise pour une rue ordinaire.</translation>
  </message>
  <message>
   <source>{percent}% of the length of {layer} has no class in {field}, and is taken for rivers, railways and the like. To use such a line, give it a class, or set {parameter} to every line as given.</source>
   <translation>{percent} % de la longueur de {layer} n'a pas de classe dans {field}, et passe pour des rivières, des voies ferrées, etc. Pour utiliser une telle ligne, donnez-lui une classe, ou réglez {parameter} sur toutes les lignes telles quelles.</translation>
  </message>
  <message>
   <source>Field {field} holds the unknown road classes {values}, which are taken as ordinary streets.</source>
   <translation>Le champ {field} contient les classes de route inconnues {values}, qui sont prises pour des rues ordinaires.</translation>
  </message>
  <message>
   <source>By their classes and access tags, {percent}% of the length of {layer} is closed to this mode of travel, and is left out. {parameter} chooses another.</source>
   <translation>D'après les classes et les tags d'accès, {percent} % de la longueur de {layer} est fermée à ce mode de déplacement, et est écartée. {parameter} permet d'en choisir un autre.</translation>
  </message>
  <message>
   <source>{parameter} is walking, at no more than {speed} km/h and on footpaths too, but the speeds that are given suggest a vehicle. If so, choose cycling or driving.</source>
   <translation>{parameter} est à pied, à {speed} km/h au plus et aussi sur les chemins piétons, mais les vitesses données évoquent un véhicule. Dans ce cas, choisissez le vélo ou la voiture.</translation>
  </message>
  <message>
   <source>Roads are travelled at up to {speed} km/h. {parameter} sets another speed.</source>
   <translation>Les routes sont parcourues à {speed} km/h au plus. {parameter} fixe une autre vitesse.</translation>
  </message>
  <message>
   <source>{parameter} is ignored: a car goes at each road's speed limit, or at the usual speed of its class.</source>
   <translation>{parameter} est ignoré : une voiture roule à la vitesse limite de chaque route, ou à la vitesse habituelle de sa classe.</translation>
  </message>
  <message>
   <source>{percent}% of the open roads' length has no speed limit, and takes the usual speed of its class. {parameter} can give each road its own.</source>
   <translation>{percent} % de la longueur des routes ouvertes n'a pas de limitation de vitesse, et prend la vitesse habituelle de sa classe. {parameter} peut donner à chaque route la sienne.</translation>
  </message>
  <message>
   <source>{percent}% of the open roads' length has no speed limit, and is driven at {speed} km/h. {parameter} sets another speed.</source>
   <translation>{percent} % de la longueur des routes ouvertes n'a pas de limitation de vitesse, et est parcourue à {speed} km/h. {parameter} fixe une autre vitesse.</translation>
  </message>
  <message>
   <source>{parameter} is walking, so one-way streets are walked both ways.</source>
   <translation>{parameter} est à pied, donc les rues à sens unique sont parcourues dans les deux sens.</translation>
  </message>
  <message>
   <source>Every road is travelled at {speed} km/h.</source>
   <translation>Toutes les routes sont parcourues à {speed} km/h.</translation>
  </message>
  <message>
   <source>{percent}% of the roads' length has no speed in {field}, and takes the {speed} km/h of {parameter}.</source>
   <translation>{percent} % de la longueur des routes n'a pas de vitesse dans {field}, et prend les {speed} km/h de {parameter}.</translation>
  </message>
  <message>
   <source>{message} These values are not speeds: {values}.</source>
   <translation>{message} Ces valeurs ne sont pas des vitesses : {values}.</translation>
  </message>
  <message>
   <source>{message} With {parameter} on driving, each class takes its usual speed.</source>
   <translation>{message} Avec {parameter} en voiture, chaque classe prend sa vitesse habituelle.</translation>
  </message>
  <message>
   <source>{message} That is a walking pace. For side streets by car, try 30.</source>
   <translation>{message} C'est une allure de marche. Pour des rues en voiture, essayez 30.</translation>
  </message>
  <message>
   <source>Every line of {layer} is travelled, though {percent}% of their length has {values} in {field}. To leave out what is closed, choose a {parameter}.</source>
   <translation>Toutes les lignes de {layer} sont parcourues, bien que {percent} % de leur longueur ait {values} dans {field}. Pour écarter ce qui est fermé, choisissez un {parameter}.</translation>
  </message>
  <message>
   <source>Every line of {layer} is travelled, though {percent}% of their length has a tag such as access=no. To leave out what is closed, choose a {parameter}.</source>
   <translation>Toutes les lignes de {layer} sont parcourues, bien que {percent} % de leur longueur ait un tag comme access=no. Pour écarter ce qui est fermé, choisissez un {parameter}.</translation>
  </message>
  <message>
   <source>{parameter} is taken as metres. For minutes, write one such as 15 min.</source>
   <translation>{parameter} est pris en mètres. Pour des minutes, écrivez par exemple 15 min.</translation>
  </message>
  <message>
   <source>A zone's people start from its centroid, and walk to the nearest road. Whatever stands at that same point, such as the zone's own people, counts in full.</source>
   <translation>Les habitants d'une zone partent de son centroïde, et marchent jusqu'à la route la plus proche. Ce qui se trouve en ce même point, comme les habitants de la zone elle-même, compte en entier.</translation>
  </message>
  <message>
   <source>{parameter} has no lines.</source>
   <translation>{parameter} n'a pas de lignes.</translation>
  </message>
  <message>
   <source>In {layer}, {count} features have no line, and are left out.</source>
   <translation>Dans {layer}, {count} entités n'ont pas de ligne, et sont écartées.</translation>
  </message>
  <message>
   <source>Part of {parameter} lies too far away to be projected. Clip it to the region.</source>
   <translation>Une partie de {parameter} est trop loin pour être projetée. Découpez la couche sur la région.</translation>
  </message>
  <message>
   <source>{parameter} is not set, so every road is driven both ways.</source>
   <translation>{parameter} n'est pas renseigné : chaque route est donc parcourue dans les deux sens.</translation>
  </message>
  <message>
   <source>By their Z values or their tags layer, bridge and tunnel, some lines of {layer} cross at different levels. They are not joined at those shared vertices, {count} in all. To join them, drop the Z values or those fields.</source>
   <translation>D'après leurs valeurs Z ou leurs tags layer, bridge et tunnel, des lignes de {layer} se croisent à des niveaux différents. Elles ne sont pas reliées à ces sommets communs, {count} en tout. Pour les relier, supprimez les valeurs Z ou ces champs.</translation>
  </message>
  <message>
   <source>The lines of {layer} mostly meet without sharing a vertex, so nobody can turn there, and far too little is in reach. Run Snap geometries to layer (native:snapgeometries) with a tolerance of up to a metre, and then Split with lines (native:splitwithlines). In each, choose the roads as both layers.</source>
   <translation>Les lignes de {layer} se rencontrent surtout sans sommet commun : personne ne peut y tourner, et bien trop peu est à portée. Lancez Accrocher les géométries à la couche (native:snapgeometries) avec une tolérance d'un mètre au plus, puis Couper avec des lignes (native:splitwithlines). Chaque fois, prenez les routes pour les deux couches.</translation>
  </message>
  <message>
   <source>{percent}% of the length of {layer} lies in small pieces that join no other road. They are passed over where a larger network is near.</source>
   <translation>{percent} % de la longueur de {layer} est en petits morceaux reliés à aucune autre route. Ils sont ignorés là où un réseau plus grand est proche.</translation>
  </message>
  <message>
   <source>In {layer}, some places lie far from any road, up to {distance}. The walk there is added, so they reach little: {features}.</source>
   <translation>Dans {layer}, certains lieux sont loin de toute route, jusqu'à {distance}. La marche est ajoutée, et ils atteignent donc peu de choses : {features}.</translation>
  </message>
  <message>
   <source>The numbers in {field} are taken as km/h, though its name suggests another unit. Convert them first: 1 mph is 1.609 km/h. Text such as 30 mph is read too.</source>
   <translation>Les nombres de {field} sont pris en km/h, bien que son nom évoque une autre unité. Convertissez-les d'abord : 1 mph vaut 1,609 km/h. Un texte comme 30 mph est lu aussi.</translation>
  </message>
  <message>
   <source>Field {field} holds {values}, which is taken as two-way. For one way, write yes; or -1 if that is against the line's direction.</source>
   <translation>Le champ {field} contient {values}, pris pour un double sens. Pour un sens unique, écrivez yes ; ou -1 s'il est contraire au tracé.</translation>
  </message>
  <message>
   <source>In {field}, F is taken as one way forward and T as one way back, not as true.</source>
   <translation>Dans {field}, F est pris pour un sens unique direct et T pour un sens unique inverse, et non pour vrai.</translation>
  </message>
  <message>
   <source>In {field}, N is taken as two-way, on {percent}% of the roads' length. If it means closed in both directions, filter those lines out.</source>
   <translation>Dans {field}, N est pris pour un double sens, sur {percent} % de la longueur des routes. S'il signifie fermé dans les deux sens, filtrez ces lignes.</translation>
  </message>
  <message>
   <source>Field {field} holds {codes}, so its N is taken as closed in both directions, on {percent}% of the roads' length. For two-way, write B instead.</source>
   <translation>Le champ {field} contient {codes}, donc son N est pris pour fermé dans les deux sens, sur {percent} % de la longueur des routes. Pour un double sens, écrivez plutôt B.</translation>
  </message>
  <message>
   <source>The roads have no length.</source>
   <translation>Les routes n'ont pas de longueur.</translation>
  </message>
  <message>
   <source>{parameter} is not set, so it is taken as {minutes} min.</source>
   <translation>{parameter} n'est pas renseigné, et vaut donc {minutes} min.</translation>
  </message>
  <message>
   <source>{parameter} reaches so far that the run would take about {minutes} minutes. With this neighbourhood {fitting} would fit, and with a circular one {circular}.</source>
   <translation>{parameter} porte si loin que le calcul prendrait environ {minutes} minutes. Avec ce voisinage, {fitting} conviendrait, et avec un voisinage circulaire {circular}.</translation>
  </message>
  <message>
   <source>Load Isopleth's sample layers</source>
   <translation>Charger les couches d'exemple d'Isopleth</translation>
  </message>
  <message>
   <source>Manual</source>
   <translation>Manuel</translation>
  </message>
  <message>
   <source>Give the selected layers one scale</source>
   <translation>Donner une même échelle aux couches sélectionnées</translation>
  </message>
 </context>
</TS>

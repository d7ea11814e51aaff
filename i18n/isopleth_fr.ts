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
   <source>Measures spatial accessibility: who is far from the nearest site, and how many doctors, school places or jobs there are per person.</source>
   <translation>Mesure l'accessibilité spatiale : qui est loin du site le plus proche, et combien il y a de médecins, de places d'école ou d'emplois par habitant.</translation>
  </message>
  <message>
   <source>The two-step floating catchment area method (2SFCA) shares each site's supply among the people who can reach it, and adds up each zone's shares. The map is red where supply is low, and hatched where there is no site within the span.</source>
   <translation>La méthode des aires de recrutement flottantes en deux étapes (2SFCA) répartit l'offre de chaque site entre les personnes qui peuvent l'atteindre, et additionne les parts de chaque zone. La carte est rouge là où l'offre est faible, et hachurée là où aucun site n'est à portée.</translation>
  </message>
  <message>
   <source>Journeys are measured in a straight line or along your roads, or are read from a table of travel times.</source>
   <translation>Les trajets sont mesurés à vol d'oiseau ou le long de vos routes, ou lus dans une table de temps de trajet.</translation>
  </message>
  <message>
   <source>The coverage threshold, at which a site's weight also halves (or ends, if circular), such as 2 km. Default: 15 min with roads or a table, otherwise a distance that covers most people.</source>
   <translation>Le seuil de couverture, auquel le poids d'un site est aussi réduit de moitié (ou s'arrête, si la fonction est circulaire), par exemple 2 km. Par défaut : 15 min avec des routes ou une table, sinon une distance qui couvre la plupart des habitants.</translation>
  </message>
  <message>
   <source>Where people live: polygons, or points such as addresses, in any CRS.</source>
   <translation>Où vivent les habitants : des polygones, ou des points tels que des adresses, dans n'importe quel SCR.</translation>
  </message>
  <message>
   <source>The longest journey that counts towards the supply per person, such as 30 min or 5 km. It must be a time if the span is. It does not limit the search for the nearest site.</source>
   <translation>Le plus long trajet qui compte dans l'offre par habitant, par exemple 30 min ou 5 km. Ce doit être une durée si la portée en est une. Il ne limite pas la recherche du site le plus proche.</translation>
  </message>
  <message>
   <source>Further counts, such as children, for which the coverage is given too.</source>
   <translation>D'autres effectifs, tels que les enfants, pour lesquels la couverture est aussi donnée.</translation>
  </message>
  <message>
   <source>The facilities, such as clinics or schools, as points or polygons. They may be the zones themselves.</source>
   <translation>Les équipements, tels que cliniques ou écoles, en points ou en polygones. Ce peuvent être les zones elles-mêmes.</translation>
  </message>
  <message>
   <source>Each site's capacity, such as its doctors, places or jobs. Sites with 0 are ignored. Default: 1 for each site.</source>
   <translation>La capacité de chaque site, par exemple ses médecins, places ou emplois. Les sites à 0 sont ignorés. Par défaut : 1 par site.</translation>
  </message>
  <message>
   <source>The field that identifies the sites in nearest_id and in a table of travel times. Default: with a table, the field named like the zones' id; otherwise a name, an id or the feature id.</source>
   <translation>Le champ qui identifie les sites dans nearest_id et dans une table de temps de trajet. Par défaut : avec une table, le champ nommé comme l'identifiant des zones ; sinon un nom, un identifiant ou celui de l'entité.</translation>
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
   <source>Population groups</source>
   <translation>Groupes de population</translation>
  </message>
  <message>
   <source>Id of the sites</source>
   <translation>Identifiant des sites</translation>
  </message>
  <message>
   <source>The zones, with their nearest site and their supply per person.</source>
   <translation>Les zones, avec leur site le plus proche et leur offre par habitant.</translation>
  </message>
  <message>
   <source>Demand on each site</source>
   <translation>Demande sur chaque site</translation>
  </message>
  <message>
   <source>The sites, with the distance-weighted demand on each and its ratio of supply to demand.</source>
   <translation>Les sites, avec la demande pondérée par la distance et le rapport de l'offre à la demande.</translation>
  </message>
  <message>
   <source>Coverage</source>
   <translation>Couverture</translation>
  </message>
  <message>
   <source>A table of the number and share of people who have a site within the span, and within six other thresholds.</source>
   <translation>Une table du nombre et de la part des personnes qui ont un site en deçà de la portée, et de six autres seuils.</translation>
  </message>
  <message>
   <source>A page that says how many people have no site within the span, with maps, coverage tables and the method.</source>
   <translation>Une page qui indique combien de personnes n'ont aucun site à portée, avec des cartes, des tables de couverture et la méthode.</translation>
  </message>
  <message>
   <source>People who get no supply, including those in partly served zones</source>
   <translation>Personnes sans aucune offre, y compris dans les zones partiellement desservies</translation>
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
   <source>The total supply is {supply}, which is {ratio}.</source>
   <translation>L'offre totale est de {supply}, soit {ratio}.</translation>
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
   <source>{supply} per person; population beyond {span}: {count}</source>
   <translation>{supply} par habitant ; population au-delà de {span} : {count}</translation>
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
   <source>The population with no site within {span} would be {fewer} if all journeys were 10% shorter, and {more} if they were 10% longer.</source>
   <translation>La population sans site dans un rayon de {span} serait de {fewer} si tous les trajets étaient 10 % plus courts, et de {more} s'ils étaient 10 % plus longs.</translation>
  </message>
  <message>
   <source>Journey to the nearest site (nearest); population beyond {span}: {count}</source>
   <translation>Trajet vers le site le plus proche (nearest) ; population au-delà de {span} : {count}</translation>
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
   <source>The sites' supply was the field {field}, and sites with no supply were ignored.</source>
   <translation>L'offre des sites était le champ {field}, et les sites sans offre ont été ignorés.</translation>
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
   <source>Driving times assumed each road's speed limit, or the default speed of its class, with no traffic.</source>
   <translation>Les temps en voiture supposaient la vitesse limite de chaque route, ou la vitesse par défaut de sa classe, sans circulation.</translation>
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
   <source>In that calculation, each zone's population was spread evenly over its area.</source>
   <translation>Dans ce calcul, la population de chaque zone a été répartie uniformément sur sa surface.</translation>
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
   <source>Field {field} is blank or repeated at some sites, so nearest_id does not always identify one site. Choose a field with unique values.</source>
   <translation>Le champ {field} est vide ou répété pour certains sites, donc nearest_id ne désigne pas toujours un seul site. Choisissez un champ aux valeurs uniques.</translation>
  </message>
  <message>
   <source>{span} (average)</source>
   <translation>{span} (moyenne)</translation>
  </message>
  <message>
   <source>no supply in reach</source>
   <translation>aucune offre accessible</translation>
  </message>
  <message>
   <source>no data</source>
   <translation>pas de données</translation>
  </message>
  <message>
   <source>no site within {span} (population {count})</source>
   <translation>aucun site dans un rayon de {span} (population {count})</translation>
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
   <source>Makes a surface that preserves every zone's total, and estimates its uncertainty.</source>
   <translation>Crée une surface qui conserve le total de chaque zone, et estime son incertitude.</translation>
  </message>
  <message>
   <source>Choose a polygon layer and a field of counts. The variogram is fitted to the zones (Yoo, Kyriakidis and Tobler, 2010). Conditional simulations are alternative surfaces that fit the same counts equally well.</source>
   <translation>Choisissez une couche de polygones et un champ d'effectifs. Le variogramme est ajusté aux zones (Yoo, Kyriakidis et Tobler, 2010). Les simulations conditionnelles sont d'autres surfaces tout aussi compatibles avec les mêmes effectifs.</translation>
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
   <source>The boundary condition. Zero density suits a study area surrounded by water or uninhabited land.</source>
   <translation>La condition aux limites. La densité nulle convient à une zone d'étude entourée d'eau ou de terres inhabitées.</translation>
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
   <source>The number of conditional simulations. Each is one band of the simulations raster, and preserves every zone's total or mean.</source>
   <translation>Le nombre de simulations conditionnelles. Chacune est une bande du raster des simulations et conserve le total ou la moyenne de chaque zone.</translation>
  </message>
  <message>
   <source>The kriging standard deviation of each cell, in the output's units. For the uncertainty of a sum of cells, use simulations.</source>
   <translation>L'écart type de krigeage de chaque cellule, dans les unités de la sortie. Pour l'incertitude d'une somme de cellules, utilisez des simulations.</translation>
  </message>
  <message>
   <source>Simulations</source>
   <translation>Simulations</translation>
  </message>
  <message>
   <source>A raster with one band for each simulation. It is written only if the number of simulations is above 0.</source>
   <translation>Un raster avec une bande par simulation. Il n'est écrit que si le nombre de simulations est supérieur à 0.</translation>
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
   <source>The field that holds the density at each point, in the output's units; not a count of people. If the zones hold averages, it is in their units.</source>
   <translation>Le champ contenant la densité en chaque point, dans les unités de la sortie, et non un nombre de personnes. Si les zones contiennent des moyennes, il est dans leurs unités.</translation>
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
   <source>The shape of the variogram. De Wijs has no range, and gives nearly the pycnophylactic surface. Parameters that you leave unset are fitted to the zones.</source>
   <translation>La forme du variogramme. Le modèle de de Wijs n'a pas de portée et donne presque la surface pycnophylactique. Les paramètres laissés vides sont ajustés aux zones.</translation>
  </message>
  <message>
   <source>The variance at which the variogram levels off, or alpha for de Wijs. It is in squared units of the output, or of the natural logarithm on the logarithmic scale. Default: fitted.</source>
   <translation>La variance à laquelle le variogramme plafonne, ou alpha pour de Wijs. Elle est en unités de la sortie au carré, ou du logarithme naturel à l'échelle logarithmique. Par défaut : ajustée.</translation>
  </message>
  <message>
   <source>Whether to krige the values or their logarithms. Logarithmic suits highly skewed values, such as population densities. Linear is the published method.</source>
   <translation>Indique s'il faut kriger les valeurs ou leurs logarithmes. L'échelle logarithmique convient aux valeurs très asymétriques, comme les densités de population. L'échelle linéaire est la méthode publiée.</translation>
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
   <source>The linear scale was used, because {parameter} is on and a negative value has no logarithm.</source>
   <translation>L'échelle linéaire a été utilisée, car {parameter} est activé et une valeur négative n'a pas de logarithme.</translation>
  </message>
  <message>
   <source>The linear scale was used, because some values are negative and have no logarithm.</source>
   <translation>L'échelle linéaire a été utilisée, car certaines valeurs sont négatives et n'ont pas de logarithme.</translation>
  </message>
  <message>
   <source>All figures in this report refer to the natural logarithm of the value.</source>
   <translation>Tous les chiffres de ce rapport portent sur le logarithme naturel de la valeur.</translation>
  </message>
  <message>
   <source>All figures in this report refer to the natural logarithm of the density.</source>
   <translation>Tous les chiffres de ce rapport portent sur le logarithme naturel de la densité.</translation>
  </message>
  <message>
   <source>Density is measured per unit of weight in the weight raster.</source>
   <translation>La densité est mesurée par unité de poids du raster de poids.</translation>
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
   <source>Resizes zones in proportion to their counts, and derives a smooth density raster.</source>
   <translation>Redimensionne les zones en proportion de leurs effectifs, et en déduit un raster de densité lisse.</translation>
  </message>
  <message>
   <source>The map is deformed until every zone's area is proportional to its count. The factor by which each place was enlarged gives its density (Gastner, Miaji and Singhania, 2022). The surface preserves every zone's total, and is positive wherever the count is.</source>
   <translation>La carte est déformée jusqu'à ce que la superficie de chaque zone soit proportionnelle à son effectif. Le facteur d'agrandissement de chaque lieu donne sa densité (Gastner, Miaji et Singhania, 2022). La surface conserve le total de chaque zone, et est positive partout où l'effectif l'est.</translation>
  </message>
  <message>
   <source>Another layer, such as cities or rivers, can be deformed in the same way, so that the cartogram can be labelled.</source>
   <translation>Une autre couche, comme des villes ou des rivières, peut être déformée de la même façon, afin d'étiqueter le cartogramme.</translation>
  </message>
  <message>
   <source>Additional layer to deform</source>
   <translation>Couche supplémentaire à déformer</translation>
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
   <source>The relative error allowed in each zone's area. The deformation stops when every zone is this close to its target area.</source>
   <translation>L'erreur relative admise sur la superficie de chaque zone. La déformation s'arrête quand chaque zone est aussi proche de sa superficie cible.</translation>
  </message>
  <message>
   <source>Refine with Tobler's smoothing</source>
   <translation>Affiner par le lissage de Tobler</translation>
  </message>
  <message>
   <source>Smooths the cartogram's density further, until it equals the pycnophylactic surface. The cartogram itself is unchanged.</source>
   <translation>Poursuit le lissage de la densité du cartogramme jusqu'à obtenir la surface pycnophylactique. Le cartogramme lui-même ne change pas.</translation>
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
   <source>A square grid, deformed with the zones to show where the map was stretched.</source>
   <translation>Une grille carrée, déformée avec les zones pour montrer où la carte a été étirée.</translation>
  </message>
  <message>
   <source>Deformed layer</source>
   <translation>Couche déformée</translation>
  </message>
  <message>
   <source>The additional layer, deformed to match the cartogram.</source>
   <translation>La couche supplémentaire, déformée pour correspondre au cartogramme.</translation>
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
   <source>Some features of {layer} could not be placed on the cartogram, and were written without geometry: {features}. They have no size, cannot be projected, or differ in geometry type from the rest.</source>
   <translation>Certaines entités de {layer} n'ont pas pu être placées sur le cartogramme, et ont été écrites sans géométrie : {features}. Elles sont sans étendue, impossibles à projeter, ou d'un autre type de géométrie que les autres.</translation>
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
   <source>Estimates the change in a count between two dates whose zones differ, and tests its significance.</source>
   <translation>Estime l'évolution d'un effectif entre deux dates dont les zones diffèrent, et teste sa significativité.</translation>
  </message>
  <message>
   <source>Where the zones differ, both dates are fitted together, because each shows where people live within the other's zones. The 90% interval allows for that interpolation, and for any margins of error.</source>
   <translation>Là où les zones diffèrent, les deux dates sont ajustées ensemble, car chacune montre où vivent les gens dans les zones de l’autre. L’intervalle à 90 % tient compte de cette interpolation et des éventuelles marges d’erreur.</translation>
  </message>
  <message>
   <source>The field 'clear' is 1 for a significant rise and -1 for a significant fall, at a false discovery rate of 10%. All other changes are shown faded on the map.</source>
   <translation>Le champ 'clear' vaut 1 pour une hausse significative et -1 pour une baisse significative, à un taux de fausses découvertes de 10 %. Toutes les autres évolutions sont estompées sur la carte.</translation>
  </message>
  <message>
   <source>The raster shows the growth of the distance-weighted count around each place, without zone borders.</source>
   <translation>Le raster montre la croissance de l'effectif pondéré par la distance autour de chaque lieu, sans limites de zones.</translation>
  </message>
  <message>
   <source>A total for each zone, such as people.</source>
   <translation>Un total par zone, comme des habitants.</translation>
  </message>
  <message>
   <source>The number of years between the two dates, from which the annual growth rate is calculated. Default: no annual rate.</source>
   <translation>Le nombre d'années entre les deux dates, dont est tiré le taux de croissance annuel. Par défaut : pas de taux annuel.</translation>
  </message>
  <message>
   <source>The polygons for which the change is estimated. Default: the later zones.</source>
   <translation>Les polygones pour lesquels l'évolution est estimée. Par défaut : les zones de la seconde date.</translation>
  </message>
  <message>
   <source>The field that holds the 90% margin of error of that date's count, if it comes from a survey.</source>
   <translation>Le champ qui contient la marge d'erreur à 90 % de l'effectif de cette date, s'il provient d'une enquête.</translation>
  </message>
  <message>
   <source>The smoothing distance of the growth raster, at which a place's weight halves. Default: the shortest that suits the sizes of the zones at both dates.</source>
   <translation>La distance de lissage du raster de croissance, à laquelle le poids d'un lieu est divisé par deux. Par défaut : la plus courte qui convienne à la taille des zones aux deux dates.</translation>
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
   <source>The polygons that the earlier counts are reported for, in any CRS.</source>
   <translation>Les polygones pour lesquels les effectifs de la première date sont publiés, dans tout SCR.</translation>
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
   <source>The polygons that the later counts are reported for. They may be the same layer as the earlier zones.</source>
   <translation>Les polygones pour lesquels les effectifs de la seconde date sont publiés. Ce peut être la même couche qu'à la première date.</translation>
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
   <source>Smoothed growth rate</source>
   <translation>Taux de croissance lissé</translation>
  </message>
  <message>
   <source>A raster of the growth of the distance-weighted count (the potential), in per cent a year. If the years are not given, it is in per cent over the whole period.</source>
   <translation>Un raster de la croissance de l'effectif pondéré par la distance (le potentiel), en pour cent par an. Si les années ne sont pas données, elle est en pour cent sur toute la période.</translation>
  </message>
  <message>
   <source>An HTML page with the total change, a map, the largest changes and a description of the method.</source>
   <translation>Une page HTML avec l'évolution totale, une carte, les plus fortes évolutions et une description de la méthode.</translation>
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
   <source>It rose in {rises} of them and fell in {falls}. These changes are exact.</source>
   <translation>Il a augmenté dans {rises} d'entre elles et baissé dans {falls}. Ces évolutions sont exactes.</translation>
  </message>
  <message>
   <source>It clearly rose in {rises} of them and clearly fell in {falls}, meaning that the change is significant at a false discovery rate of 10%. Any other change is within the uncertainty.</source>
   <translation>Il a nettement augmenté dans {rises} d'entre elles et nettement baissé dans {falls}, c'est-à-dire que l'évolution est significative à un taux de fausses découvertes de 10 %. Toute autre évolution reste dans l'incertitude.</translation>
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
   <source>Measures the accuracy of each areal interpolation method on zones with known counts.</source>
   <translation>Mesure la précision de chaque méthode d'interpolation zonale sur des zones aux effectifs connus.</translation>
  </message>
  <message>
   <source>Small zones are merged by a group field, such as counties into states. Each method then disaggregates the groups' totals, and its estimates are compared with the true counts.</source>
   <translation>De petites zones sont fusionnées selon un champ de groupe, comme des départements en régions. Chaque méthode désagrège ensuite les totaux des groupes, et ses estimations sont comparées aux vrais effectifs.</translation>
  </message>
  <message>
   <source>Smoothing can be less accurate than area weighting. If you give a weight raster, each method is scored with and without it.</source>
   <translation>Le lissage peut être moins précis que la pondération surfacique. Si vous donnez un raster de poids, chaque méthode est évaluée avec et sans celui-ci.</translation>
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
   <source>A table with a row for each method: the percentage of the count that it misplaces, its errors per zone, and the coverage of its intervals.</source>
   <translation>Une table avec une ligne par méthode : le pourcentage de l'effectif mal placé, ses erreurs par zone et la couverture de ses intervalles.</translation>
  </message>
  <message>
   <source>An HTML page that names the most accurate method, with a chart and a table of the scores.</source>
   <translation>Une page HTML qui désigne la méthode la plus précise, avec un graphique et un tableau des scores.</translation>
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
   <source>No two zones share a value of {field}, so none can be merged. Choose a field that names the larger zone that each belongs to.</source>
   <translation>Aucune zone ne partage sa valeur de {field} avec une autre : aucune ne peut donc être fusionnée. Choisissez un champ qui désigne la zone plus grande dont chacune fait partie.</translation>
  </message>
  <message>
   <source>Every count in {field} is 0, so the methods cannot be compared.</source>
   <translation>Tous les effectifs de {field} valent 0 : les méthodes ne peuvent donc pas être comparées.</translation>
  </message>
  <message>
   <source>In the output table, the row "best estimate" is the dasymetric estimate without ancillary layers. If you give such layers, the row "dasymetric" is the same method with them. No other row uses them.</source>
   <translation>Dans la table de sortie, la ligne "best estimate" est l'estimation dasymétrique sans couches auxiliaires. Si vous donnez de telles couches, la ligne "dasymetric" est la même méthode avec elles. Aucune autre ligne ne les utilise.</translation>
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
   <source>{zones} zones were merged by {field} (number of groups: {groups}), and each method then disaggregated the groups' totals. The misplaced count is half the summed absolute error, as a percentage of the total. The other two errors are in counts per zone.</source>
   <translation>{zones} zones ont été fusionnées selon {field} (nombre de groupes : {groups}), puis chaque méthode a désagrégé les totaux des groupes. L'effectif mal placé est la moitié de la somme des erreurs absolues, en pourcentage du total. Les deux autres erreurs sont en effectifs par zone.</translation>
  </message>
  <message>
   <source>Dasymetric surface</source>
   <translation>Surface dasymétrique</translation>
  </message>
  <message>
   <source>density,population,census,dasymetric,land cover,buildings,disaggregate,raster,ancillary data,downscale,population grid</source>
   <translation>densité,population,recensement,dasymétrique,occupation du sol,bâtiments,désagréger,raster,données auxiliaires,descente d'échelle,carroyage</translation>
  </message>
  <message>
   <source>Estimates where people live within each zone, preserving every zone's total.</source>
   <translation>Estime où vit la population dans chaque zone, en conservant le total de chacune.</translation>
  </message>
  <message>
   <source>Disaggregates a count from polygons to a raster by dasymetric mapping. With no ancillary layer, the density within each zone rises towards its denser neighbours.</source>
   <translation>Désagrège un effectif de polygones vers un raster par cartographie dasymétrique. Sans couche auxiliaire, la densité dans chaque zone augmente vers ses voisines plus denses.</translation>
  </message>
  <message>
   <source>Ancillary layers, especially land cover or buildings, usually make the estimate much more accurate. Their weights are learned from the zones' own counts, and a layer that does not help to predict those counts is left out.</source>
   <translation>Les couches auxiliaires, surtout l'occupation du sol ou les bâtiments, rendent en général l'estimation bien plus précise. Leurs poids sont appris des effectifs des zones, et une couche qui n'aide pas à les prédire est écartée.</translation>
  </message>
  <message>
   <source>Cell size</source>
   <translation>Taille de cellule</translation>
  </message>
  <message>
   <source>The width of a cell in metres, whatever the layer's units. Default: a round size that resolves the ancillary layers and the small zones, within a run of about a minute.</source>
   <translation>La largeur d'une cellule en mètres, quelles que soient les unités de la couche. Par défaut : une taille ronde qui résout les couches auxiliaires et les petites zones, pour un calcul d'environ une minute.</translation>
  </message>
  <message>
   <source>Learned weights</source>
   <translation>Poids appris</translation>
  </message>
  <message>
   <source>A raster of the weights learned from the ancillary layers, with a mean of 1. Other algorithms can take it as fixed weights.</source>
   <translation>Un raster des poids appris des couches auxiliaires, de moyenne 1. D'autres algorithmes peuvent le prendre comme poids fixes.</translation>
  </message>
  <message>
   <source>Relative densities by class</source>
   <translation>Densités relatives par classe</translation>
  </message>
  <message>
   <source>A table of each class's relative density with its 90% interval, and of how much each ancillary layer reduced the error in cross-validation.</source>
   <translation>Une table de la densité relative de chaque classe avec son intervalle à 90 %, et de la réduction d'erreur due à chaque couche auxiliaire en validation croisée.</translation>
  </message>
  <message>
   <source>An HTML page with a map, the densest zones, a description of the method and the effect of each ancillary layer.</source>
   <translation>Une page HTML avec une carte, les zones les plus denses, une description de la méthode et l'effet de chaque couche auxiliaire.</translation>
  </message>
  <message>
   <source>Weights learned from {field}</source>
   <translation>Poids appris de {field}</translation>
  </message>
  <message>
   <source>Relative densities of {field} by class</source>
   <translation>Densités relatives de {field} par classe</translation>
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
   <source>The surface distributes a total of {count} in {field} over {area} km² (number of zones: {zones}).</source>
   <translation>La surface répartit un total de {count} dans {field} sur {area} km² (nombre de zones : {zones}).</translation>
  </message>
  <message>
   <source>Half of that total is on the densest {percent}% of the land.</source>
   <translation>La moitié de ce total se trouve sur les {percent} % les plus denses du territoire.</translation>
  </message>
  <message>
   <source>Share of the count</source>
   <translation>Part de l'effectif</translation>
  </message>
  <message>
   <source>Smallest share of the land that holds it</source>
   <translation>Plus petite part du territoire qui la contient</translation>
  </message>
  <message>
   <source>Concentration</source>
   <translation>Concentration</translation>
  </message>
  <message>
   <source>Lowest density there, per km²</source>
   <translation>Densité minimale sur cette part, par km²</translation>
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
   <source>The wider the line, the larger the difference. The relative difference is the absolute difference divided by the mean magnitude of the two values, so it runs from 0 to 2. Borders with tiny gaps or overlaps are found too.</source>
   <translation>Plus la ligne est large, plus la différence est grande. La différence relative est la différence absolue divisée par la moyenne des deux valeurs absolues ; elle va donc de 0 à 2. Les frontières présentant de minuscules vides ou chevauchements sont trouvées aussi.</translation>
  </message>
  <message>
   <source>The distance, in metres, within which two outlines count as one border. Default: 0.5% of the median zone's width.</source>
   <translation>La distance, en mètres, en deçà de laquelle deux contours forment une seule frontière. Par défaut : 0,5 % de la largeur de la zone médiane.</translation>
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
   <source>A line for each pair of neighbouring zones, with their values and the difference between them.</source>
   <translation>Une ligne pour chaque paire de zones voisines, avec leurs valeurs et la différence entre elles.</translation>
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
   <source>Draws a dot density map, whose dots follow the estimated density in each zone.</source>
   <translation>Trace une carte par densité de points, qui suivent la densité estimée dans chaque zone.</translation>
  </message>
  <message>
   <source>A zone's number of dots is its count divided by the count per dot, rounded up or down. With several fields, each is a category with its own colour and its own density surface.</source>
   <translation>Le nombre de points d'une zone est son effectif divisé par l'effectif par point, arrondi. Avec plusieurs champs, chacun est une catégorie ayant sa couleur et sa surface de densité.</translation>
  </message>
  <message>
   <source>The dots are random. They show density, never where anyone lives.</source>
   <translation>Les points sont aléatoires. Ils montrent la densité, jamais le domicile de quiconque.</translation>
  </message>
  <message>
   <source>The method that estimates the density within each zone, which the dots follow. It is ignored if you give your own surface.</source>
   <translation>La méthode qui estime la densité dans chaque zone, que suivent les points. Elle est ignorée si vous fournissez votre propre surface.</translation>
  </message>
  <message>
   <source>Counts</source>
   <translation>Effectifs</translation>
  </message>
  <message>
   <source>The fields to map. Each becomes a category of dots with its own colour.</source>
   <translation>Les champs à cartographier. Chacun devient une catégorie de points ayant sa couleur.</translation>
  </message>
  <message>
   <source>Count per dot</source>
   <translation>Effectif par point</translation>
  </message>
  <message>
   <source>The dot value: the count that one dot stands for. Default: a round value that gives at most 40,000 dots.</source>
   <translation>La valeur du point : l'effectif que représente un point. Par défaut : une valeur ronde donnant au plus 40 000 points.</translation>
  </message>
  <message>
   <source>Surface</source>
   <translation>Surface</translation>
  </message>
  <message>
   <source>Your own density raster, which the dots follow within each zone. It replaces the method and any ancillary layers. Default: a surface is estimated for each field.</source>
   <translation>Votre propre raster de densité, que suivent les points dans chaque zone. Il remplace la méthode et les couches auxiliaires. Par défaut : une surface est estimée pour chaque champ.</translation>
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
   <source>The dots follow {parameter}, so the ancillary layers are not used. Clear it to use them.</source>
   <translation>Les points suivent {parameter} ; les couches auxiliaires ne sont donc pas utilisées. Videz ce paramètre pour les utiliser.</translation>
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
   <source>The raster to contour, such as a density surface. Any raster of numbers will do.</source>
   <translation>Le raster à découper en bandes, par exemple une surface de densité. Tout raster numérique convient.</translation>
  </message>
  <message>
   <source>Number of classes</source>
   <translation>Nombre de classes</translation>
  </message>
  <message>
   <source>The number of classes, used if no breaks are given. Automatic breaks are round numbers that follow the skew of the values.</source>
   <translation>Le nombre de classes, utilisé si aucune borne n'est donnée. Les bornes automatiques sont des nombres ronds qui suivent l'asymétrie des valeurs.</translation>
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
   <source>Polygons to clip the bands to. Areas and counts are those of the clipped bands.</source>
   <translation>Les polygones selon lesquels découper les bandes. Les superficies et effectifs sont ceux des bandes découpées.</translation>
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
   <source>Joins a census table to its zones, and lists the rows and zones that do not match.</source>
   <translation>Joint une table de recensement à ses zones, et liste les lignes et les zones sans correspondance.</translation>
  </message>
  <message>
   <source>Give the table as it was published. Titles, labels, totals and notes are skipped, and ids match despite differences in leading zeros, letter case, spaces or a prefix.</source>
   <translation>Fournissez la table telle que publiée. Titres, libellés, totaux et notes sont ignorés, et les identifiants sont appariés malgré des différences de zéros initiaux, de casse, d'espaces ou de préfixe.</translation>
  </message>
  <message>
   <source>Polygons that share an id become one zone. Unmatched zones and rows are listed, and the log says how much of the count the unmatched rows hold.</source>
   <translation>Les polygones de même identifiant forment une seule zone. Les zones et lignes sans correspondance sont listées, et le journal indique l'effectif de ces lignes.</translation>
  </message>
  <message>
   <source>The fields that tell a zone's rows apart in a long table, such as year or sex. Each of their values gets its own output fields, such as people_2020.</source>
   <translation>Les champs qui distinguent les lignes d'une zone dans une table longue, comme l'année ou le sexe. Chacune de leurs valeurs reçoit ses propres champs, comme people_2020.</translation>
  </message>
  <message>
   <source>Detect automatically</source>
   <translation>Détecter automatiquement</translation>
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
   <source>The table's decimal separator. Set it if numbers such as 1.234 could be read either way.</source>
   <translation>Le séparateur décimal de la table. Indiquez-le si des nombres comme 1.234 peuvent se lire de deux façons.</translation>
  </message>
  <message>
   <source>The column with the second part of an id that is split in two, such as the county code after the state code. Choose the first part in Table id field.</source>
   <translation>La colonne de la seconde partie d'un identifiant scindé, comme le code du comté après celui de l'État. Choisissez la première dans Champ d'identifiant de la table.</translation>
  </message>
  <message>
   <source>Symbols that stand for exactly 0 in the table. Enter - for the dash that Destatis and IBGE use.</source>
   <translation>Les signes qui valent exactement 0 dans la table. Saisissez - pour le tiret qu'utilisent Destatis et l'IBGE.</translation>
  </message>
  <message>
   <source>The table to join: a CSV file, a spreadsheet or any layer.</source>
   <translation>La table à joindre : un fichier CSV, une feuille de calcul ou toute couche.</translation>
  </message>
  <message>
   <source>Fields to join</source>
   <translation>Champs à joindre</translation>
  </message>
  <message>
   <source>The table's columns to add to the zones. Default: all of them.</source>
   <translation>Les colonnes de la table à ajouter aux zones. Par défaut : toutes.</translation>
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
   <source>Every zone, with the table's fields added.</source>
   <translation>Chaque zone, complétée des champs de la table.</translation>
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
   <source>Number of matched zones</source>
   <translation>Nombre de zones appariées</translation>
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
   <source>Until then, the field is kept as text.</source>
   <translation>En attendant, le champ est conservé comme texte.</translation>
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
   <source>{table} has several rows for one zone: {rows}. Zones affected: {count}. If the rows are years or groups, choose the fields that tell them apart in {parameter}.</source>
   <translation>{table} a plusieurs lignes pour une même zone : {rows}. Zones concernées : {count}. Si ces lignes sont des années ou des groupes, choisissez les champs qui les distinguent dans {parameter}.</translation>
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
   <source>Each count is summed around each zone with distance decay, at every span; span 0 is the zone alone. Your expression turns those sums into an index, such as growth or a ratio.</source>
   <translation>Chaque effectif est sommé autour de chaque zone avec une décroissance selon la distance, à chaque portée ; la portée 0 est la zone seule. Votre expression fait de ces sommes un indice, comme une croissance ou un rapport.</translation>
  </message>
  <message>
   <source>This tests for the modifiable areal unit problem (MAUP): a finding that holds at only one span may be an effect of the zoning.</source>
   <translation>Cela teste le problème des unités spatiales modifiables (MAUP) : un résultat qui ne vaut qu'à une portée peut être un effet du découpage.</translation>
  </message>
  <message>
   <source>With roads or a table of travel times, neighbourhoods are measured by travel instead of in a straight line.</source>
   <translation>Avec des routes ou une table de temps de trajet, les voisinages sont mesurés par le trajet et non à vol d'oiseau.</translation>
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
   <source>The population, by which counts are divided before they are correlated. It does not divide the index. Default: densities are correlated, which mostly reflects population.</source>
   <translation>La population, par laquelle les effectifs sont divisés avant d'être corrélés. Elle ne divise pas l'indice. Par défaut : les densités sont corrélées, ce qui reflète surtout la population.</translation>
  </message>
  <message>
   <source>Rates or averages (intensive variables), such as altitude or income, which must not be summed. They are weighted by the denominator, or else by area.</source>
   <translation>Des taux ou des moyennes (variables intensives), comme l'altitude ou le revenu, à ne pas additionner. Ils sont pondérés par le dénominateur, ou sinon par la surface.</translation>
  </message>
  <message>
   <source>Default: 1, 2, 4 and 8 minimum spans; with roads or a table, 5, 10, 15 min.</source>
   <translation>Par défaut : 1, 2, 4 et 8 fois la portée minimale ; avec des routes ou une table, 5, 10, 15 min.</translation>
  </message>
  <message>
   <source>A value of the index. The table counts the zones below it, and their population, at each span.</source>
   <translation>Une valeur de l'indice. La table compte, à chaque portée, les zones situées en dessous et leur population.</translation>
  </message>
  <message>
   <source>The counts to sum around each zone. The first is reported as the population below the threshold.</source>
   <translation>Les effectifs à sommer autour de chaque zone. Le premier est indiqué comme population sous le seuil.</translation>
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
   <source>The zones, with a field of the index for each span.</source>
   <translation>Les zones, avec un champ de l'indice pour chaque portée.</translation>
  </message>
  <message>
   <source>Table by scale</source>
   <translation>Table selon l'échelle</translation>
  </message>
  <message>
   <source>A row for each span, with the range of the index, the correlations, and the zones and population below the threshold.</source>
   <translation>Une ligne par portée, avec l'étendue de l'indice, les corrélations, et les zones et la population sous le seuil.</translation>
  </message>
  <message>
   <source>A page with charts of the index and the correlations against the span.</source>
   <translation>Une page de graphiques de l'indice et des corrélations en fonction de la portée.</translation>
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
   <source>{parameter} defines "median" for the index, so no chosen field may have that name. Rename the field.</source>
   <translation>{parameter} définit "median" pour l'indice, donc aucun champ choisi ne peut porter ce nom. Renommez le champ.</translation>
  </message>
  <message>
   <source>{denominator} is used only for the correlations, so the map shows a count. For a rate, choose both fields as counts, and divide them in {index}.</source>
   <translation>{denominator} ne sert qu'aux corrélations, donc la carte montre un effectif. Pour un taux, choisissez les deux champs comme effectifs, et divisez-les dans {index}.</translation>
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
   <source>These are correlations of shares: each count is divided by {field}. If that field is itself among the counts, its density per km² is used. Zones where it is 0 are left out.</source>
   <translation>Ce sont des corrélations de parts : chaque effectif est divisé par {field}. Si ce champ figure lui-même parmi les effectifs, sa densité au km² est utilisée. Les zones où il vaut 0 sont écartées.</translation>
  </message>
  <message>
   <source>Correlation between shares of {field}</source>
   <translation>Corrélation entre parts de {field}</translation>
  </message>
  <message>
   <source>Select two or more surfaces, or polygon layers with a graduated style, in the Layers panel. For other maps, copy the style of one layer and paste it on the other.</source>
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
   <source>{layer} is not drawn as a single-band surface, so it cannot share a scale.</source>
   <translation>{layer} n'est pas affichée comme une surface à bande unique, et ne peut donc pas partager une échelle.</translation>
  </message>
  <message>
   <source>{layer} is classified by an expression. Store its result in a field, and classify by that field.</source>
   <translation>{layer} est classée selon une expression. Enregistrez son résultat dans un champ, et classez selon ce champ.</translation>
  </message>
  <message>
   <source>{layer} is classified by the field {field}, which holds {value}. Convert the field to numbers first.</source>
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
   <source>A rate from a small population is unstable. Each zone's rate is weighted by its population and smoothed toward its neighbours' rates, so the surface deliberately does not reproduce each zone's cases.</source>
   <translation>Un taux calculé sur une petite population est instable. Le taux de chaque zone est pondéré par sa population et lissé vers ceux de ses voisines : la surface ne reproduit donc pas les cas de chaque zone, et c'est voulu.</translation>
  </message>
  <message>
   <source>Risk is given in cases per person. With expected cases in place of the population, it is a relative risk. To try it on the North Carolina sample, use SID74 as the cases and BIR74 as the population.</source>
   <translation>Le risque est exprimé en cas par personne. Avec des cas attendus à la place de la population, c'est un risque relatif. Pour l'essayer sur l'exemple de la Caroline du Nord, prenez SID74 pour les cas et BIR74 pour la population.</translation>
  </message>
  <message>
   <source>Covariates add a regression on the log risk, whose coefficients allow for spatial autocorrelation. With a margin of error, the algorithm smooths survey estimates.</source>
   <translation>Les covariables ajoutent une régression sur le log du risque, dont les coefficients tiennent compte de l'autocorrélation spatiale. Avec une marge d'erreur, l'algorithme lisse des estimations d'enquête.</translation>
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
   <source>The population at risk in each zone, or its expected cases from indirect standardisation.</source>
   <translation>La population à risque de chaque zone, ou ses cas attendus issus de la standardisation indirecte.</translation>
  </message>
  <message>
   <source>Covariates</source>
   <translation>Covariables</translation>
  </message>
  <message>
   <source>Numeric fields that may explain the risk, such as the share of people who smoke.</source>
   <translation>Champs numériques susceptibles d'expliquer le risque, comme la part des fumeurs.</translation>
  </message>
  <message>
   <source>Margin of error</source>
   <translation>Marge d'erreur</translation>
  </message>
  <message>
   <source>The 90% margin of error of the cases, as a count, if they are survey estimates.</source>
   <translation>La marge d'erreur à 90 % des cas, en effectif, s'il s'agit d'estimations d'enquête.</translation>
  </message>
  <message>
   <source>Population raster</source>
   <translation>Raster de population</translation>
  </message>
  <message>
   <source>A raster of where people live within each zone. Default: a smooth surface interpolated from the zones' populations.</source>
   <translation>Un raster indiquant où vit la population dans chaque zone. Par défaut : une surface lisse interpolée à partir des populations des zones.</translation>
  </message>
  <message>
   <source>Threshold of relative risk</source>
   <translation>Seuil de risque relatif</translation>
  </message>
  <message>
   <source>The multiple of the overall rate above which a risk counts as raised. For example, 1.5 gives the probability that the risk is over 50% higher. Default: 1.</source>
   <translation>Le multiple du taux global au-delà duquel un risque est dit accru. Par exemple, 1,5 donne la probabilité que le risque soit supérieur de plus de 50 %. Par défaut : 1.</translation>
  </message>
  <message>
   <source>Risk</source>
   <translation>Risque</translation>
  </message>
  <message>
   <source>The smoothed risk in cases per person, or the relative risk if expected cases were given.</source>
   <translation>Le risque lissé en cas par personne, ou le risque relatif si des cas attendus ont été fournis.</translation>
  </message>
  <message>
   <source>The standard deviation of the estimated risk in each cell, in the same units as the risk.</source>
   <translation>L'écart type du risque estimé dans chaque cellule, dans les mêmes unités que le risque.</translation>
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
   <source>The zones with their raw rate, and their smoothed risk with its standard deviation, its 95% interval and the probability that it is raised.</source>
   <translation>Les zones avec leur taux brut et leur risque lissé, accompagné de son écart type, de son intervalle à 95 % et de la probabilité qu'il soit accru.</translation>
  </message>
  <message>
   <source>Coefficients</source>
   <translation>Coefficients</translation>
  </message>
  <message>
   <source>A table of the change in log risk per unit of each covariate, with its 95% interval.</source>
   <translation>Une table de la variation du log du risque par unité de chaque covariable, avec son intervalle à 95 %.</translation>
  </message>
  <message>
   <source>A page with the main findings, a map, the zones with the highest risk and the method.</source>
   <translation>Une page avec les principaux résultats, une carte, les zones au risque le plus élevé et la méthode.</translation>
  </message>
  <message>
   <source>The shape of the risk's variogram. The automatic choice is exponential. Estimates are averaged over the likely values of any range or sill that you leave unset.</source>
   <translation>La forme du variogramme du risque. Le choix automatique est le modèle exponentiel. Les estimations sont moyennées sur les valeurs vraisemblables de la portée et du palier, s'ils sont laissés vides.</translation>
  </message>
  <message>
   <source>The variance of the true risk, in the risk's units squared, or alpha for de Wijs. A smaller sill smooths more. Default: estimated from the zones.</source>
   <translation>La variance du vrai risque, en unités du risque au carré, ou alpha pour de Wijs. Un palier plus petit lisse davantage. Par défaut : estimée à partir des zones.</translation>
  </message>
  <message>
   <source>The field of cases cannot also be a covariate. Remove it from {parameter}.</source>
   <translation>Le champ des cas ne peut pas être aussi une covariable. Retirez-le de {parameter}.</translation>
  </message>
  <message>
   <source>No zone has a value in every field of {parameter}.</source>
   <translation>Aucune zone n'a de valeur dans tous les champs de {parameter}.</translation>
  </message>
  <message>
   <source>Zones with no value for the covariate {field} were left out: {features}. Cases left out: {count}. Fill in the values, or remove that covariate.</source>
   <translation>Les zones sans valeur pour la covariable {field} ont été exclues : {features}. Cas exclus : {count}. Complétez les valeurs ou retirez cette covariable.</translation>
  </message>
  <message>
   <source>Change in log risk per unit of {field} (95% interval): {slope}.</source>
   <translation>Variation du log du risque par unité de {field} (intervalle à 95 %) : {slope}.</translation>
  </message>
  <message>
   <source>Field</source>
   <translation>Champ</translation>
  </message>
  <message>
   <source>Change in log risk per unit (95% interval)</source>
   <translation>Variation du log du risque par unité (intervalle à 95 %)</translation>
  </message>
  <message>
   <source>Standard deviation (SD) among zones</source>
   <translation>Écart type entre les zones</translation>
  </message>
  <message>
   <source>Risk ratio per SD (95% interval)</source>
   <translation>Rapport de risques par écart type (intervalle à 95 %)</translation>
  </message>
  <message>
   <source>The coefficients were fitted together with the spatial effect. They describe differences between zones, and may not hold for individuals.</source>
   <translation>Les coefficients ont été ajustés avec l'effet spatial. Ils décrivent des différences entre zones, et ne valent pas forcément pour les individus.</translation>
  </message>
  <message>
   <source>Residual risk, after allowing for the covariates</source>
   <translation>Risque résiduel, compte tenu des covariables</translation>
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
   <source>The zones' rates differ no more than would be expected by chance.</source>
   <translation>Les taux des zones ne diffèrent pas plus qu'on ne l'attendrait du hasard.</translation>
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
   <source>The log risk included {fields}, with coefficients fitted together with the spatial effect by penalised quasi-likelihood.</source>
   <translation>Le log du risque incluait {fields}, avec des coefficients ajustés conjointement à l'effet spatial par quasi-vraisemblance pénalisée.</translation>
  </message>
  <message>
   <source>Each zone's sampling error was taken from its 90% margin of error in {field}, instead of from the Poisson distribution.</source>
   <translation>L'erreur d'échantillonnage de chaque zone provient de sa marge d'erreur à 90 % dans {field}, et non de la loi de Poisson.</translation>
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
   <source>Maps the distance-weighted sum or kernel density of a count, with a raster band for each span.</source>
   <translation>Cartographie la somme pondérée par la distance ou la densité par noyau d'un effectif, avec une bande raster par portée.</translation>
  </message>
  <message>
   <source>A density depends on the size of the neighbourhood in which it is measured, so give several spans (bandwidths) and compare the bands. The weighted count is divided by the weighted land area, so the density does not fade at the edge of the map.</source>
   <translation>Une densité dépend de la taille du voisinage où elle est mesurée : donnez donc plusieurs portées (largeurs de bande) et comparez les bandes. L'effectif pondéré est divisé par la superficie pondérée, si bien que la densité ne s'estompe pas au bord de la carte.</translation>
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
   <source>What the raster holds. The potential is the distance-weighted count around each cell. The concentration index is the density or ratio divided by that of the whole map, so 1 is average.</source>
   <translation>Ce que contient le raster. Le potentiel est l'effectif pondéré par la distance autour de chaque cellule. L'indice de concentration est la densité ou le rapport divisé par celui de toute la carte ; 1 est donc la moyenne.</translation>
  </message>
  <message>
   <source>Polygons that clip the output. For points, they are also the land area from which densities are computed, and points outside them are left out.</source>
   <translation>Des polygones qui découpent le résultat. Pour des points, ils sont aussi la superficie servant au calcul des densités, et les points extérieurs sont écartés.</translation>
  </message>
  <message>
   <source>A raster of counts per pixel, such as a population grid, to use instead of points or zones. Isopleth's own surfaces of a count may be in any units.</source>
   <translation>Un raster d'effectifs par pixel, tel qu'une grille de population, à la place des points ou des zones. Les surfaces d'effectif produites par Isopleth peuvent être dans n'importe quelle unité.</translation>
  </message>
  <message>
   <source>Default: the minimum span, or a fiftieth of a raster's width if that is longer.</source>
   <translation>Par défaut : la portée minimale, ou un cinquantième de la largeur d'un raster si c'est plus long.</translation>
  </message>
  <message>
   <source>Points with two vectors for each span: the mean direction to the counts, and the gradient of the density or ratio.</source>
   <translation>Des points avec deux vecteurs par portée : la direction moyenne vers les effectifs, et le gradient de la densité ou du rapport.</translation>
  </message>
  <message>
   <source>Points or zones</source>
   <translation>Points ou zones</translation>
  </message>
  <message>
   <source>The points or polygons that hold the counts. A polygon's count is spread evenly over its area.</source>
   <translation>Les points ou polygones qui portent les effectifs. L'effectif d'un polygone est réparti uniformément sur sa surface.</translation>
  </message>
  <message>
   <source>Count</source>
   <translation>Effectif</translation>
  </message>
  <message>
   <source>The field to sum, which polygons must have. Default: 1 for each point.</source>
   <translation>Le champ à sommer, obligatoire pour des polygones. Par défaut : 1 par point.</translation>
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
   <source>A raster with a band for each span, from the shortest to the longest.</source>
   <translation>Un raster avec une bande par portée, de la plus courte à la plus longue.</translation>
  </message>
  <message>
   <source>Vectors</source>
   <translation>Vecteurs</translation>
  </message>
  <message>
   <source>Minimum span, in metres</source>
   <translation>Portée minimale, en mètres</translation>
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
   <source>Choose a field in {parameter}, which is required for polygons.</source>
   <translation>Choisissez un champ dans {parameter}, qui est obligatoire pour des polygones.</translation>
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
   <source>Makes a smooth density raster that preserves every zone's total.</source>
   <translation>Crée un raster de densité lisse qui conserve le total de chaque zone.</translation>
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
   <source>Smoothing removes the steps at borders, but it cannot tell where people really live within a zone. For that, use Dasymetric surface with ancillary layers.</source>
   <translation>Le lissage supprime les sauts aux frontières, mais n'indique pas où la population vit réellement dans une zone. Pour cela, utilisez la surface dasymétrique avec des couches auxiliaires.</translation>
  </message>
  <message>
   <source>Denominator, for a rate</source>
   <translation>Dénominateur, pour un taux</translation>
  </message>
  <message>
   <source>A second count, such as the population at risk. The output is then a smooth rate, which reproduces each zone's count when multiplied by the denominator's own surface.</source>
   <translation>Un second effectif, tel que la population à risque. La sortie est alors un taux lisse qui, multiplié par la surface du dénominateur, redonne l'effectif de chaque zone.</translation>
  </message>
  <message>
   <source>Smoothness</source>
   <translation>Type de lissage</translation>
  </message>
  <message>
   <source>The measure of roughness to minimise. Laplacian minimises slopes. Biharmonic minimises curvature, which gives rounder peaks and takes longer.</source>
   <translation>La mesure de rugosité à minimiser. Le laplacien minimise les pentes. Le biharmonique minimise la courbure, ce qui donne des sommets plus arrondis et prend plus de temps.</translation>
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
   <source>The boundary condition. Zero gradient suits a study area cut out of a larger region. Zero density suits one surrounded by water or uninhabited land.</source>
   <translation>La condition aux limites. Le gradient nul convient à une zone d'étude découpée dans une région plus grande. La densité nulle convient à une zone entourée d'eau ou de terres inhabitées.</translation>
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
   <source>Lines or polygon outlines, such as rivers or railways, across which nothing is smoothed. A part of a zone that they cut off receives its share of the count by area or by weight.</source>
   <translation>Lignes ou contours de polygones, tels que des rivières ou des voies ferrées, à travers lesquels rien n'est lissé. Une partie de zone ainsi isolée reçoit sa part de l'effectif selon sa superficie ou son poids.</translation>
  </message>
  <message>
   <source>Tolerance</source>
   <translation>Tolérance</translation>
  </message>
  <message>
   <source>The convergence tolerance, as the relative root-mean-square difference from the smoothest surface. Zone totals are exact at any tolerance.</source>
   <translation>La tolérance de convergence, en écart quadratique relatif à la surface la plus lisse. Les totaux des zones sont exacts quelle que soit la tolérance.</translation>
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
   <source>This is areal interpolation: each source zone's count is divided among the targets that overlap it. Overlapping targets are each counted in full, and any count outside all the targets is reported.</source>
   <translation>Il s'agit d'une interpolation zonale : l'effectif de chaque zone source est réparti entre les cibles qui la recouvrent. Les cibles qui se chevauchent sont chacune comptées en entier, et tout effectif hors des cibles est signalé.</translation>
  </message>
  <message>
   <source>The field 'covered' is the fraction of the target that lies in a source. A target that touches no source gets NULL.</source>
   <translation>Le champ 'covered' est la fraction de la cible située dans une source. Une cible qui ne touche aucune source reçoit NULL.</translation>
  </message>
  <message>
   <source>Ancillary layers, such as land cover, buildings or a population grid, make the estimates much more accurate. The log ends with the total inside the targets.</source>
   <translation>Des couches auxiliaires, comme l'occupation du sol, les bâtiments ou une grille de population, rendent les estimations bien plus précises. Le journal se termine par le total dans les cibles.</translation>
  </message>
  <message>
   <source>How a count is distributed within its zone. Area weighting assumes a uniform density. The other methods put more of it near denser neighbours. The dasymetric estimate is recommended.</source>
   <translation>La façon dont un effectif est réparti dans sa zone. La pondération surfacique suppose une densité uniforme. Les autres méthodes en placent davantage près des voisines plus denses. L'estimation dasymétrique est recommandée.</translation>
  </message>
  <message>
   <source>The counts (extensive variables) to apportion, such as people or households. A field named like a margin of error, such as TOTAL_M beside TOTAL_E, is treated as a margin.</source>
   <translation>Les effectifs (variables extensives) à répartir, comme des personnes ou des ménages. Un champ nommé comme une marge d'erreur, tel TOTAL_M à côté de TOTAL_E, est traité comme une marge.</translation>
  </message>
  <message>
   <source>As percentages of</source>
   <translation>En pourcentage de</translation>
  </message>
  <message>
   <source>The denominator, such as the total population. Each count is also given as a percentage of it, with a margin of error and an interval if the count has them.</source>
   <translation>Le dénominateur, comme la population totale. Chaque effectif en est aussi donné en pourcentage, avec une marge d'erreur et un intervalle si l'effectif en a.</translation>
  </message>
  <message>
   <source>Rates or averages (intensive variables), such as mean income or a percentage. Each target gets their weighted mean.</source>
   <translation>Des taux ou des moyennes (variables intensives), comme le revenu moyen ou un pourcentage. Chaque cible reçoit leur moyenne pondérée.</translation>
  </message>
  <message>
   <source>Weight averages by</source>
   <translation>Pondérer les moyennes par</translation>
  </message>
  <message>
   <source>The count that the rates or averages refer to, such as households. Default: they are weighted by area.</source>
   <translation>L'effectif auquel se rapportent les taux ou les moyennes, comme les ménages. Par défaut : ils sont pondérés par la surface.</translation>
  </message>
  <message>
   <source>Round counts to whole numbers</source>
   <translation>Arrondir les effectifs à des entiers</translation>
  </message>
  <message>
   <source>Rounds each estimate up or down in a way that preserves the totals.</source>
   <translation>Arrondit chaque estimation par excès ou par défaut de façon à conserver les totaux.</translation>
  </message>
  <message>
   <source>Add 90% intervals</source>
   <translation>Ajouter des intervalles à 90%</translation>
  </message>
  <message>
   <source>Adds a lower and an upper bound to each count and percentage, by simulating where people live within the source zones. The bounds include any margin of error.</source>
   <translation>Ajoute une borne inférieure et une borne supérieure à chaque effectif et pourcentage, en simulant où vit la population dans les zones sources. Les bornes incluent toute marge d'erreur.</translation>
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
   <source>A table of the share of each source zone that goes to each target. Join it to other tables to apportion them in the same way.</source>
   <translation>Une table de la part de chaque zone source qui va à chaque cible. Joignez-la à d'autres tables pour les répartir de la même façon.</translation>
  </message>
  <message>
   <source>An HTML page with the totals, a map, a table by target and a description of the method.</source>
   <translation>Une page HTML avec les totaux, une carte, un tableau par cible et une description de la méthode.</translation>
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
   <source>Points, lines or polygons, such as addresses, roads or census blocks, in proportion to which each count is divided. The method then applies only to source zones that contain none.</source>
   <translation>Des points, lignes ou polygones, comme des adresses, des routes ou des îlots, au prorata desquels chaque effectif est réparti. La méthode ne s'applique alors qu'aux zones sources qui n'en contiennent pas.</translation>
  </message>
  <message>
   <source>The field that holds each feature's weight, such as its dwellings. Default: its number of points, its length or its area.</source>
   <translation>Le champ qui contient le poids de chaque entité, comme ses logements. Par défaut : son nombre de points, sa longueur ou sa surface.</translation>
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
   <source>The count whose distribution all fields share, so that no subgroup exceeds its total. Default: the largest count, with the dasymetric estimate, ancillary layers, percentages or a crosswalk; otherwise each field is distributed separately.</source>
   <translation>L'effectif dont tous les champs partagent la répartition, pour qu'aucun sous-groupe ne dépasse son total. Par défaut : le plus grand effectif, avec l'estimation dasymétrique, des couches auxiliaires, des pourcentages ou une table de passage ; sinon chaque champ est réparti à part.</translation>
  </message>
  <message>
   <source>Fields with a survey's margins of error. Each is paired with a count or average by name, as TOTAL_M is with TOTAL_E, or otherwise by order.</source>
   <translation>Les champs des marges d'erreur d'une enquête. Chacun est apparié à un effectif ou à une moyenne par son nom, comme TOTAL_M à TOTAL_E, ou sinon par son ordre.</translation>
  </message>
  <message>
   <source>Categorical fields, such as the winning party. Each target gets the category with the largest share of it, and that share.</source>
   <translation>Des champs catégoriels, comme le parti en tête. Chaque cible reçoit la catégorie qui y a la plus grande part, ainsi que cette part.</translation>
  </message>
  <message>
   <source>The field that identifies each feature in the crosswalk and the report. Default: the feature id.</source>
   <translation>Le champ qui identifie chaque entité dans la table de passage et le rapport. Par défaut : l'identifiant de l'entité.</translation>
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
   <source>The targets also contain {figures}.</source>
   <translation>Les cibles contiennent aussi {figures}.</translation>
  </message>
  <message>
   <source>The targets contain the full total of {total} in {field}. The survey's 90% interval for that total is {lower} to {upper}.</source>
   <translation>Les cibles contiennent le total entier de {total} dans {field}. L'intervalle à 90 % de l'enquête pour ce total va de {lower} à {upper}.</translation>
  </message>
  <message>
   <source>The targets contain the full total of {total} in {field}.</source>
   <translation>Les cibles contiennent le total entier de {total} dans {field}.</translation>
  </message>
  <message>
   <source>Of {total} in {field}, the targets contain {inside}, counting overlaps once (90% interval: {lower} to {upper}), which leaves {outside} outside.</source>
   <translation>Sur {total} dans {field}, les cibles contiennent {inside}, en comptant une fois les chevauchements (intervalle à 90 % : {lower} à {upper}), ce qui laisse {outside} en dehors.</translation>
  </message>
  <message>
   <source>Of {total} in {field}, the targets contain {inside}, counting overlaps once, which leaves {outside} outside.</source>
   <translation>Sur {total} dans {field}, les cibles contiennent {inside}, en comptant une fois les chevauchements, ce qui laisse {outside} en dehors.</translation>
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
   <source>The estimate of {field} as a percentage of {whole}</source>
   <translation>L'estimation de {field} en pourcentage de {whole}</translation>
  </message>
  <message>
   <source>Area covered by the sources</source>
   <translation>Surface couverte par les sources</translation>
  </message>
  <message>
   <source>The area covered by the sources</source>
   <translation>La surface couverte par les zones sources</translation>
  </message>
  <message>
   <source>Share of the leading {field}</source>
   <translation>Part de la catégorie dominante de {field}</translation>
  </message>
  <message>
   <source>The share of the leading category of {field}</source>
   <translation>La part de la catégorie en tête de {field}</translation>
  </message>
  <message>
   <source>The estimate of {field}</source>
   <translation>L'estimation de {field}</translation>
  </message>
  <message>
   <source>{subject} is NULL in every target.</source>
   <translation>{subject} vaut NULL dans toutes les cibles.</translation>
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
   <source>The polygons to estimate values for, in any CRS. With a buffer, they may also be points or lines.</source>
   <translation>Les polygones pour lesquels estimer des valeurs, dans tout SCR. Avec un tampon, ce peuvent aussi être des points ou des lignes.</translation>
  </message>
  <message>
   <source>The distance around each target to count within, in metres on the ground whatever the layer's CRS. The output then holds the buffers.</source>
   <translation>La distance autour de chaque cible dans laquelle compter, en mètres sur le terrain quel que soit le SCR de la couche. La sortie contient alors les tampons.</translation>
  </message>
  <message>
   <source>Gives each source zone's whole count to the targets that touch it, so that none is lost in slivers. Tick this only if both layers are meant to cover the same area.</source>
   <translation>Attribue tout l'effectif de chaque zone source aux cibles qui la touchent, afin que rien ne se perde dans de fines lamelles. À cocher seulement si les deux couches doivent couvrir le même territoire.</translation>
  </message>
  <message>
   <source>A related count that is known for the targets, such as dwellings, voters or an earlier census. Each source zone's count is divided in proportion to it (target-density weighting).</source>
   <translation>Un effectif apparenté, connu pour les cibles, comme les logements, les électeurs ou un recensement antérieur. L'effectif de chaque zone source est réparti au prorata (pondération par la densité des cibles).</translation>
  </message>
  <message>
   <source>Tick this if the targets were drawn to hold similar numbers of people, as census tracts, blocks and precincts are. Do not tick it for municipalities, buffers or a grid.</source>
   <translation>À cocher si les cibles ont été tracées pour contenir des populations voisines, comme les secteurs de recensement, les îlots et les bureaux de vote. Ne pas cocher pour des communes, des tampons ou une grille.</translation>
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
   <source>{field} looks like a number of floors, but it is used as each feature's whole weight, so the size of the footprint is ignored. To weight by floor area, give the layer as {buildings}, and the field as {floors}.</source>
   <translation>{field} ressemble à un nombre d'étages, mais sert de poids entier à chaque entité, si bien que la taille de l'emprise est ignorée. Pour pondérer par la surface de plancher, donnez la couche comme {buildings} et le champ comme {floors}.</translation>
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
   <source>Where a target cuts through source zones, its figures are estimates, which can be very inaccurate for a small target. For their 90% intervals, turn on {parameter}.</source>
   <translation>Là où une cible coupe des zones sources, ses chiffres sont des estimations, qui peuvent être très imprécises pour une petite cible. Pour leurs intervalles à 90 %, activez {parameter}.</translation>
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
   <source>Each target was given the category that accounts for most of its population or, where that is not known, most of its area.</source>
   <translation>Chaque cible a reçu la catégorie qui représente la plus grande part de sa population ou, quand celle-ci est inconnue, de sa surface.</translation>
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
   <source>That method was applied only to zones without features of {layer}. Elsewhere, the count was divided in proportion to those features.</source>
   <translation>Cette méthode n'a été appliquée qu'aux zones sans entité de {layer}. Ailleurs, l'effectif a été réparti en proportion de ces entités.</translation>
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
   <source>Finds high and low regions in a choropleth map, and tests them for significance.</source>
   <translation>Trouve les régions hautes et basses d'une carte choroplèthe, et teste leur significativité.</translation>
  </message>
  <message>
   <source>The zones' rates or averages are smoothed, and the surface is classified by its curvature: domes are very high, bowls very low, and saddles high or low. A longer smoothing distance gives fewer, larger regions.</source>
   <translation>Les taux ou moyennes des zones sont lissés, puis la surface est classée selon sa courbure : les dômes sont très hauts, les cuvettes très basses, et les cols hauts ou bas. Une distance de lissage plus longue donne des régions moins nombreuses et plus grandes.</translation>
  </message>
  <message>
   <source>A high region is only higher than its surroundings, so even random noise has some. A Monte Carlo test finds the significant clusters (hot spots and cold spots), which are hatched on the map.</source>
   <translation>Une région haute est seulement plus haute que ses environs : même un bruit aléatoire en présente. Un test de Monte-Carlo trouve les agrégats significatifs (points chauds et points froids), qui sont hachurés sur la carte.</translation>
  </message>
  <message>
   <source>Names of the zones</source>
   <translation>Noms des zones</translation>
  </message>
  <message>
   <source>The field of zone names, used to list the main zones of each region. Default: a field called "name" or similar.</source>
   <translation>Le champ des noms de zones, servant à lister les principales zones de chaque région. Par défaut : un champ nommé « name » ou similaire.</translation>
  </message>
  <message>
   <source>Significant clusters</source>
   <translation>Agrégats significatifs</translation>
  </message>
  <message>
   <source>The clusters of whole zones that are significantly high or low (p &lt; 0.05). This layer is written whenever simulations are run.</source>
   <translation>Les agrégats de zones entières significativement hauts ou bas (p &lt; 0,05). Cette couche est écrite dès que des simulations sont lancées.</translation>
  </message>
  <message>
   <source>A raster of the smoothed rate or average.</source>
   <translation>Un raster du taux ou de la moyenne après lissage.</translation>
  </message>
  <message>
   <source>A page that lists the significant clusters and the regions.</source>
   <translation>Une page qui liste les agrégats significatifs et les régions.</translation>
  </message>
  <message>
   <source>The number of random maps in the significance test, which gives each region a p-value. At least 20 are needed for a p-value under 0.05, and 0 skips the test.</source>
   <translation>Le nombre de cartes aléatoires du test de significativité, qui donne une valeur p à chaque région. Il en faut au moins 20 pour une valeur p inférieure à 0,05 ; 0 omet le test.</translation>
  </message>
  <message>
   <source>Monte Carlo simulations</source>
   <translation>Simulations de Monte-Carlo</translation>
  </message>
  <message>
   <source>Significant clusters, {subject}</source>
   <translation>Agrégats significatifs, {subject}</translation>
  </message>
  <message>
   <source>Regions of {subject}</source>
   <translation>Régions de {subject}</translation>
  </message>
  <message>
   <source>significantly high (p &lt; 0.05)</source>
   <translation>significativement haut (p &lt; 0,05)</translation>
  </message>
  <message>
   <source>significantly low (p &lt; 0.05)</source>
   <translation>significativement bas (p &lt; 0,05)</translation>
  </message>
  <message>
   <source>The smoothing distance is {h}.</source>
   <translation>La distance de lissage est de {h}.</translation>
  </message>
  <message>
   <source>Domes and bowls, not tested for significance</source>
   <translation>Dômes et cuvettes, sans test de significativité</translation>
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
   <source>Each p-value is corrected for multiple testing over the whole map. The clusters were selected for being extreme, so their true values are likely to be less extreme.</source>
   <translation>Chaque valeur p est corrigée des tests multiples sur toute la carte. Les agrégats ont été retenus parce qu'ils sont extrêmes : leurs vraies valeurs le sont sans doute moins.</translation>
  </message>
  <message>
   <source>Domes and bowls with a p-value under 0.05</source>
   <translation>Dômes et cuvettes dont la valeur p est sous 0,05</translation>
  </message>
  <message>
   <source>A region's p-value applies to its most significant point, and not to the whole region.</source>
   <translation>La valeur p d'une région s'applique à son point le plus significatif, et non à toute la région.</translation>
  </message>
  <message>
   <source>The expected count is the denominator multiplied by the overall rate. A zone that lies partly inside a dome or bowl contributes that share of its count, so observed counts may be fractional.</source>
   <translation>L'effectif attendu est le dénominateur multiplié par le taux global. Une zone située en partie dans un dôme ou une cuvette apporte cette part de son effectif : les effectifs observés peuvent donc être fractionnaires.</translation>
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
   <source>Mean value</source>
   <translation>Valeur moyenne</translation>
  </message>
  <message>
   <source>High or low</source>
   <translation>Haut ou bas</translation>
  </message>
  <message>
   <source>Further rows, listed only in the output layer: {count}.</source>
   <translation>Lignes supplémentaires, listées seulement dans la couche de sortie : {count}.</translation>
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
   <source>Smooths a choropleth map of rates or averages, using each polygon's whole shape.</source>
   <translation>Lisse une carte choroplèthe de taux ou de moyennes, en utilisant toute la forme de chaque polygone.</translation>
  </message>
  <message>
   <source>Each cell is a kernel-weighted mean of the zones' values, in which a zone's weight depends on how much of it lies near the cell (Massey's regularisation). Holes and multipart zones are taken into account.</source>
   <translation>Chaque cellule est une moyenne des valeurs des zones pondérée par un noyau, où le poids d'une zone dépend de sa part située près de la cellule (régularisation de Massey). Les trous et les zones en plusieurs parties sont pris en compte.</translation>
  </message>
  <message>
   <source>It does not preserve totals. For counts, use Dasymetric surface or Pycnophylactic interpolation.</source>
   <translation>Les totaux ne sont pas conservés. Pour des effectifs, utilisez la surface dasymétrique ou l'interpolation pycnophylactique.</translation>
  </message>
  <message>
   <source>North Carolina births</source>
   <translation>Naissances en Caroline du Nord</translation>
  </message>
  <message>
   <source>North Carolina sites (invented)</source>
   <translation>Sites de Caroline du Nord (fictifs)</translation>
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
   <source>Classifies each cell of a surface by its curvature, as a dome, a bowl or a saddle.</source>
   <translation>Classe chaque cellule d'une surface selon sa courbure, en dôme, en cuvette ou en col.</translation>
  </message>
  <message>
   <source>Massey's four classes follow from the signs of the Gaussian and mean curvatures: convex elliptic (a dome), convex hyperbolic, concave hyperbolic and concave elliptic (a bowl). Cells on the border or beside NoData get no class.</source>
   <translation>Les quatre classes de Massey découlent des signes des courbures de Gauss et moyenne : convexe elliptique (un dôme), convexe hyperbolique, concave hyperbolique et concave elliptique (une cuvette). Les cellules en bordure ou voisines de NoData n'ont pas de classe.</translation>
  </message>
  <message>
   <source>Curvature magnifies noise. If the result is speckled, set a smoothing distance.</source>
   <translation>La courbure amplifie le bruit. Si le résultat est moucheté, indiquez une distance de lissage.</translation>
  </message>
  <message>
   <source>The Gaussian curvature K, which is positive on domes and bowls, and negative on saddles.</source>
   <translation>La courbure de Gauss K, positive sur les dômes et les cuvettes, et négative sur les cols.</translation>
  </message>
  <message>
   <source>The mean curvature H, which is negative where the surface is convex, and positive where it is concave.</source>
   <translation>La courbure moyenne H, négative là où la surface est convexe, et positive là où elle est concave.</translation>
  </message>
  <message>
   <source>The kernel's bandwidth, in metres. Half of the weight lies within this distance, and regions are a few times as wide. Default: no smoothing.</source>
   <translation>La largeur de bande du noyau, en mètres. La moitié du poids se trouve en deçà de cette distance, et les régions sont quelques fois plus larges. Par défaut : aucun lissage.</translation>
  </message>
  <message>
   <source>A raster of continuous values, such as density or elevation.</source>
   <translation>Un raster de valeurs continues, comme une densité ou une altitude.</translation>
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
   <source>Field {field} looks like a median, but it is averaged here, and an average of medians is not the median of the combined area. To estimate that median, give the counts in each class, such as income brackets, as bins.</source>
   <translation>Le champ {field} ressemble à une médiane, mais on en fait ici la moyenne, et une moyenne de médianes n'est pas la médiane de l'ensemble. Pour estimer celle-ci, donnez les effectifs par classe, par exemple par tranche de revenu.</translation>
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
   <source>Field {field} is empty in {count} of the zones. A join seems to have missed them, perhaps because ids lost their leading zeros, so do not treat them as 0. Repeat the join with "Join a table to zones" (isopleth:jointable), which matches such ids.</source>
   <translation>Le champ {field} est vide dans {count} des zones. Une jointure semble les avoir manquées, peut-être parce que des identifiants ont perdu leurs zéros initiaux : ne les traitez donc pas comme des 0. Refaites la jointure avec « Joindre une table à des zones » (isopleth:jointable), qui apparie ces identifiants.</translation>
  </message>
  <message>
   <source>Some polygons have identical attributes, as the islands of one zone would: {features}. Each is counted, so if each repeats its whole zone's count, the total of {field} is {count} too high. Merge them with Dissolve, or with "Join a table to zones" (isopleth:jointable).</source>
   <translation>Certains polygones ont des attributs identiques, comme les îles d'une même zone : {features}. Chacun est compté ; si chacun répète l'effectif de toute sa zone, le total de {field} est trop élevé de {count}. Réunissez-les avec Regrouper, ou avec « Joindre une table à des zones » (isopleth:jointable).</translation>
  </message>
  <message>
   <source>In {layer}, some lines have a NUL byte, a stray quotation mark or more values than the first line. QGIS may misread or drop these rows and those after them. Correct these lines and run again: {lines}.</source>
   <translation>Dans {layer}, certaines lignes ont un octet NUL, un guillemet isolé ou plus de valeurs que la première ligne. QGIS peut mal lire ou ignorer ces lignes et les suivantes. Corrigez ces lignes et relancez : {lines}.</translation>
  </message>
  <message>
   <source>{layer} lacks {count} of the rows in its file, so their values are left out. QGIS drops a row whose geometry is unreadable or of another type. Check the geometries in the file.</source>
   <translation>Il manque à {layer} {count} des lignes de son fichier : leurs valeurs sont donc exclues. QGIS ignore une ligne dont la géométrie est illisible ou d'un autre type. Vérifiez les géométries du fichier.</translation>
  </message>
  <message>
   <source>Some rows have fewer values than others, and are read as if their last columns were empty. Check that their values are in the right columns: {rows}.</source>
   <translation>Certaines lignes ont moins de valeurs que d'autres, et sont lues comme si leurs dernières colonnes étaient vides. Vérifiez que leurs valeurs sont dans les bonnes colonnes : {rows}.</translation>
  </message>
  <message>
   <source>Field {field} holds {value}, which is used as data but may be a code for a missing value. If it is, list it in {parameter}.</source>
   <translation>Le champ {field} contient {value}, qui est utilisé comme donnée mais pourrait être un code de valeur manquante. Dans ce cas, ajoutez-le à {parameter}.</translation>
  </message>
  <message>
   <source>Field {field} holds 0, which is far below its other values. It is used as data, but may be a code for a missing value. If it is, write {entry} in {parameter}.</source>
   <translation>Le champ {field} contient 0, bien en dessous de ses autres valeurs. C'est pris pour une donnée, mais ce peut être un code de valeur manquante. Dans ce cas, écrivez {entry} dans {parameter}.</translation>
  </message>
  <message>
   <source>{field} has blanks or dashes, which are read as missing, and never holds 0. If they mean zero, turn on {parameter}.</source>
   <translation>{field} contient des blancs ou des tirets, lus comme manquants, et jamais 0. S'ils signifient zéro, activez {parameter}.</translation>
  </message>
  <message>
   <source>{layer} was saved as a surface of rates or averages, but it is read as people per pixel. To use it as a predictor of density instead, give it in {others}.</source>
   <translation>{layer} a été enregistrée comme surface de taux ou de moyennes, mais elle est lue en personnes par pixel. Pour l'utiliser plutôt comme prédicteur de la densité, donnez-la dans {others}.</translation>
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
   <source>The product whose class codes the land cover uses, or otherwise the land-use polygons. A known legend names the classes, supplies their expected densities, and treats open water as uninhabited.</source>
   <translation>Le produit dont l'occupation du sol, ou à défaut les polygones d'usage du sol, emploie les codes de classe. Une légende connue nomme les classes, fournit leurs densités attendues et tient les eaux libres pour inhabitées.</translation>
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
   <source>The field that holds the class of each land-use polygon.</source>
   <translation>Le champ qui contient la classe de chaque polygone d'usage du sol.</translation>
  </message>
  <message>
   <source>Fixed class weights</source>
   <translation>Poids de classe fixes</translation>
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
   <source>Relative densities to fix for some classes, instead of learning them. A typical class has 1, and 0 means uninhabited. In a script, write 511=0, 512=0.</source>
   <translation>Des densités relatives à fixer pour certaines classes, au lieu de les apprendre. Une classe ordinaire vaut 1, et 0 signifie inhabitée. Dans un script, écrivez 511=0, 512=0.</translation>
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
   <source>Building footprints, or a point for each building. The population per floor area is learned from the zones' counts, by size, height and use.</source>
   <translation>Les emprises des bâtiments, ou un point par bâtiment. La population par surface de plancher est apprise des effectifs des zones, selon la taille, la hauteur et l'usage.</translation>
  </message>
  <message>
   <source>The field with each building's number of floors or its height, such as 3, 3;4 or 12 m. Missing values are imputed from buildings of similar size.</source>
   <translation>Le champ du nombre d'étages ou de la hauteur de chaque bâtiment, comme 3, 3;4 ou 12 m. Les valeurs manquantes sont imputées d'après les bâtiments de taille voisine.</translation>
  </message>
  <message>
   <source>The field with each building's use, such as OpenStreetMap's 'building'. Garages, sheds and the like are assumed to be almost empty, unless the counts show otherwise.</source>
   <translation>Le champ de l'usage de chaque bâtiment, comme 'building' d'OpenStreetMap. Garages, remises et autres sont supposés presque vides, sauf si les effectifs montrent le contraire.</translation>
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
   <source>A raster of people per pixel, such as GHS-POP or WorldPop, in any CRS.</source>
   <translation>Un raster de personnes par pixel, comme GHS-POP ou WorldPop, dans tout SCR.</translation>
  </message>
  <message>
   <source>Other ancillary layers</source>
   <translation>Autres couches auxiliaires</translation>
  </message>
  <message>
   <source>Further layers that may predict density, such as roads, addresses, parks, night lights or elevation, in any CRS. A layer that does not help is left out.</source>
   <translation>D'autres couches qui peuvent prédire la densité, comme les routes, les adresses, les parcs, les lumières nocturnes ou l'altitude, dans tout SCR. Une couche qui n'aide pas est écartée.</translation>
  </message>
  <message>
   <source>Polygons in which no one lives, such as lakes. They receive none of the count.</source>
   <translation>Des polygones où personne ne vit, comme des lacs. Ils ne reçoivent aucune part de l'effectif.</translation>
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
   <source>Cannot write a temporary copy of a layer in {folder}: {cause}. Free some space there, or choose another temporary folder in Processing's options.</source>
   <translation>Impossible d'écrire une copie temporaire d'une couche dans {folder} : {cause}. Libérez de l'espace, ou choisissez un autre dossier temporaire dans les options de Traitement.</translation>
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
   <source>it is not an ordinary table, but for example a view or a partition. Choose another name.</source>
   <translation>ce n'est pas une table ordinaire, mais par exemple une vue ou une partition. Choisissez un autre nom.</translation>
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
   <source>the name {table} is reserved by QGIS or by the format. Choose another name.</source>
   <translation>QGIS ou le format se réserve le nom {table}. Choisissez un autre nom.</translation>
  </message>
  <message>
   <source>the existing file cannot be inspected, and may hold other layers ({cause}). Close it in other programs, delete it, or choose another name.</source>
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
   <source>a surface of more than {limit} million cells must be a GeoTIFF. Use .tif.</source>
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
   <source>the written file is incomplete, so the disk may be full. {cause}</source>
   <translation>le fichier écrit est incomplet ; le disque est peut-être plein. {cause}</translation>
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
   <source>The GeoPackage is written without a spatial index, because building one would take longer than the rest of the run. For quicker drawing when zoomed in, add one with QGIS's "Create spatial index".</source>
   <translation>Le GeoPackage ne reçoit pas d'index spatial, qui prendrait plus de temps que tout le reste. « Créer un index spatial » de QGIS en ajoute un, pour un affichage plus rapide en zoom rapproché.</translation>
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
   <source>{parameter} is {value:g} m, which is far more than the Earth's circumference.</source>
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
   <source>In {layer}, {features} cannot be projected into {crs}, and will be ignored. Check the layer's CRS.</source>
   <translation>Dans {layer}, impossible de projeter {features} en {crs} ; il n'en sera pas tenu compte. Vérifiez le SCR de la couche.</translation>
  </message>
  <message>
   <source>In {layer}, reprojection reduces {features} to zero area. Check the layer's CRS.</source>
   <translation>Dans {layer}, la reprojection réduit {features} à une superficie nulle. Vérifiez le SCR de la couche.</translation>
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
   <source>The seed of the random number generator. The same seed gives the same result.</source>
   <translation>La graine du générateur aléatoire. La même graine donne le même résultat.</translation>
  </message>
  <message>
   <source>Random seed</source>
   <translation>Graine aléatoire</translation>
  </message>
  <message>
   <source>The polygons for which the data are reported, such as census tracts, in any CRS.</source>
   <translation>Les polygones pour lesquels les données sont publiées, tels que des secteurs de recensement, dans un SCR quelconque.</translation>
  </message>
  <message>
   <source>Zone id field</source>
   <translation>Champ d'identifiant des zones</translation>
  </message>
  <message>
   <source>The field with each zone's count, such as people or cases. For an average, a density or a percentage, turn on the next option.</source>
   <translation>Le champ contenant l'effectif de chaque zone, tel que des habitants ou des cas. Pour une moyenne, une densité ou un pourcentage, activez l'option suivante.</translation>
  </message>
  <message>
   <source>Whether the field is a rate or average (intensive variable), such as mean income. The surface is then in the field's units, and preserves each zone's mean, weighted by any weight raster.</source>
   <translation>Indique si le champ est un taux ou une moyenne (variable intensive), tel que le revenu moyen. La surface est alors dans l'unité du champ et conserve la moyenne de chaque zone, pondérée par l'éventuel raster de poids.</translation>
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
   <source>The field with each zone's count (extensive variable), such as people or cases. It must not be a density or a percentage.</source>
   <translation>Le champ contenant l'effectif de chaque zone (variable extensive), tel que des habitants ou des cas. Ce ne doit être ni une densité ni un pourcentage.</translation>
  </message>
  <message>
   <source>The field with each zone's rate, percentage or average. It may be a count if you also choose a denominator.</source>
   <translation>Le champ contenant le taux, le pourcentage ou la moyenne de chaque zone. Ce peut être un effectif si vous choisissez aussi un dénominateur.</translation>
  </message>
  <message>
   <source>The field by which each zone's value is divided to give a rate, such as its population. Default: the value is used as it is.</source>
   <translation>Le champ par lequel la valeur de chaque zone est divisée pour obtenir un taux, tel que sa population. Par défaut : la valeur est utilisée telle quelle.</translation>
  </message>
  <message>
   <source>Value</source>
   <translation>Valeur</translation>
  </message>
  <message>
   <source>The cell width of the grid on which the calculation is done, in metres, whatever the layer's units. Default: a round size that balances detail against running time.</source>
   <translation>La largeur des cellules de la grille de calcul, en mètres, quelles que soient les unités de la couche. Par défaut : une taille ronde qui concilie le détail et la durée du calcul.</translation>
  </message>
  <message>
   <source>A projected CRS for the grid. Default: the layer's own CRS if it preserves areas, otherwise an equal-area CRS that suits the extent.</source>
   <translation>Un SCR projeté pour la grille. Par défaut : celui de la couche s'il conserve les superficies, sinon un SCR en projection équivalente adapté à l'emprise.</translation>
  </message>
  <message>
   <source>A raster whose CRS, cell size and alignment the grid will copy.</source>
   <translation>Un raster dont la grille reprendra le SCR, la taille de cellule et l'alignement.</translation>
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
   <source>The units of a surface of counts: a density, or the count per cell. Counts per cell add up to the input's total.</source>
   <translation>L'unité d'une surface d'effectifs : une densité, ou l'effectif par cellule. La somme des effectifs par cellule donne le total de l'entrée.</translation>
  </message>
  <message>
   <source>Units</source>
   <translation>Unités</translation>
  </message>
  <message>
   <source>Shorelines, or polygons of water or land. Density falls to zero where the study area's edge meets the coast, and levels off at its other edges. This overrides the choice for the outer edge.</source>
   <translation>Traits de côte, ou polygones d'eau ou de terre. La densité tombe à zéro là où le bord de la zone d'étude rencontre la côte, et se stabilise sur les autres bords. Cela remplace le choix fait pour le bord extérieur.</translation>
  </message>
  <message>
   <source>Coast</source>
   <translation>Côte</translation>
  </message>
  <message>
   <source>A raster of fixed weights, such as built-up area, or 1 for land and 0 for water. Its first band is read as relative population density. Pixels with 0 or NoData count as uninhabited.</source>
   <translation>Un raster de poids fixes, tel que la surface bâtie, ou 1 pour la terre et 0 pour l'eau. Sa première bande est lue comme une densité relative de population. Les pixels à 0 ou sans données sont considérés comme inhabités.</translation>
  </message>
  <message>
   <source>Weight raster</source>
   <translation>Raster de poids</translation>
  </message>
  <message>
   <source>The highest value that any cell may have, in the output's units. The run stops if a zone's total or mean cannot be preserved within this limit. Default: no limit.</source>
   <translation>La valeur maximale d'une cellule, dans l'unité de la sortie. Le traitement s'arrête si le total ou la moyenne d'une zone ne peut être conservé dans cette limite. Par défaut : aucune limite.</translation>
  </message>
  <message>
   <source>Maximum</source>
   <translation>Maximum</translation>
  </message>
  <message>
   <source>Whether counts may be negative, as net migration can be. Estimates may then fall below zero anywhere. If off, a negative count stops the run.</source>
   <translation>Indique si les effectifs peuvent être négatifs, comme un solde migratoire. Les estimations peuvent alors être négatives partout. Si l'option est désactivée, un effectif négatif arrête le traitement.</translation>
  </message>
  <message>
   <source>Allow negative values</source>
   <translation>Autoriser les valeurs négatives</translation>
  </message>
  <message>
   <source>Whether a missing count, or a missing value of the mapped variable, is read as 0. If off, it is left out, with a warning.</source>
   <translation>Indique si un effectif manquant, ou une valeur manquante de la variable cartographiée, est lu comme 0. Si l'option est désactivée, il est exclu, avec un avertissement.</translation>
  </message>
  <message>
   <source>Treat missing values as zero</source>
   <translation>Traiter les valeurs manquantes comme zéro</translation>
  </message>
  <message>
   <source>Further codes that mean a missing value, such as -1, 9999, &lt;5. An entry such as built=0 applies only to the field of that name. Common codes, such as -9999 and x, are recognised already.</source>
   <translation>D'autres codes de valeur manquante, comme -1, 9999, &lt;5. Une entrée comme built=0 ne vaut que pour le champ de ce nom. Les codes usuels, comme -9999 et x, sont déjà reconnus.</translation>
  </message>
  <message>
   <source>Codes for missing values</source>
   <translation>Codes de valeur manquante</translation>
  </message>
  <message>
   <source>The estimated surface, as a raster with NoData outside the study area. Save it as a GeoTIFF to keep full precision.</source>
   <translation>La surface estimée, sous forme de raster sans données hors de la zone d'étude. Enregistrez-la en GeoTIFF pour conserver toute la précision.</translation>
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
   <source>{output} is not written, because the setting of {parameter} does not produce it.</source>
   <translation>La sortie {output} n'est pas écrite, car le réglage de {parameter} ne la produit pas.</translation>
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
   <source>The database stopped sending {layer} (features received: {count}). The connection was lost, the query failed, or the table has just changed. The PostGIS tab of QGIS's Log Messages may name the cause.</source>
   <translation>La base de données a cessé d'envoyer {layer} (entités reçues : {count}). La connexion a été perdue, la requête a échoué, ou la table vient de changer. L'onglet PostGIS du journal des messages de QGIS en indique peut-être la cause.</translation>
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
   <source>Fields that count people or households by class, such as income or age bands, from the lowest class up. The median is interpolated from them.</source>
   <translation>Des champs qui comptent les personnes ou les ménages par classe, comme des tranches de revenu ou d'âge, à partir de la plus basse. La médiane en est interpolée.</translation>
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
   <source>{other} is set, so {parameter} must be set too.</source>
   <translation>{other} est renseigné, donc {parameter} doit l'être aussi.</translation>
  </message>
  <message>
   <source>The table's column with each zone's code or name. Default: the column that matches the most zones, other than row numbers.</source>
   <translation>La colonne de la table contenant le code ou le nom de chaque zone. Par défaut : celle qui correspond au plus de zones, hors numéros de ligne.</translation>
  </message>
  <message>
   <source>The field with each zone's code or name. Polygons that share an id become one zone.</source>
   <translation>Le champ contenant le code ou le nom de chaque zone. Les polygones de même identifiant forment une seule zone.</translation>
  </message>
  <message>
   <source>Table</source>
   <translation>Table</translation>
  </message>
  <message>
   <source>Table id field</source>
   <translation>Champ d'identifiant de la table</translation>
  </message>
  <message>
   <source>The character encoding of a text file, such as windows-1250. Default: detected from the file.</source>
   <translation>L'encodage des caractères d'un fichier texte, par exemple windows-1250. Par défaut : détecté d'après le fichier.</translation>
  </message>
  <message>
   <source>Encoding</source>
   <translation>Encodage</translation>
  </message>
  <message>
   <source>{parameter} completes the id in {first}, so choose another column there: the one with the first part of the id.</source>
   <translation>{parameter} complète l'identifiant de {first} ; choisissez-y donc une autre colonne : celle de la première partie de l'identifiant.</translation>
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
   <source>Lines with titles, labels or notes were skipped, {count} in all: {texts}.</source>
   <translation>Des lignes de titres, de libellés ou de notes ont été ignorées, {count} en tout : {texts}.</translation>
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
   <source>The distance, in metres, beyond which values are practically uncorrelated. The de Wijs model has no range. Default: estimated from the zones.</source>
   <translation>La distance, en mètres, au-delà de laquelle les valeurs ne sont pratiquement plus corrélées. Le modèle de de Wijs n'a pas de portée. Par défaut : estimée à partir des zones.</translation>
  </message>
  <message>
   <source>The variogram's jump at zero distance, in the same units as the sill. A large nugget leaves steps at zone borders. Default: 0, since zone data cannot reveal it.</source>
   <translation>Le saut du variogramme à distance nulle, dans les mêmes unités que le palier. Une forte pépite laisse des sauts aux frontières des zones. Par défaut : 0, car les données zonales ne peuvent pas la révéler.</translation>
  </message>
  <message>
   <source>Model</source>
   <translation>Modèle</translation>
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
   <source>Zones vary less than points, because they are averages. The model fits well if its zone-averaged curve follows the empirical values, especially at short distances.</source>
   <translation>Les zones varient moins que les points, car ce sont des moyennes. Le modèle est bien ajusté si sa courbe moyennée par zone suit les valeurs empiriques, surtout aux courtes distances.</translation>
  </message>
  <message>
   <source>Zones within their 95% interval</source>
   <translation>Zones dans leur intervalle à 95 %</translation>
  </message>
  <message>
   <source>Densest 10% of zones within their 95% interval</source>
   <translation>Les 10 % de zones les plus denses dans leur intervalle à 95 %</translation>
  </message>
  <message>
   <source>Leave-one-out cross-validation of the zones</source>
   <translation>Validation croisée des zones, retirées une à une</translation>
  </message>
  <message>
   <source>Far fewer than 95% of these zones lie within their intervals, so the intervals are too narrow.</source>
   <translation>Bien moins de 95 % de ces zones se trouvent dans leur intervalle : les intervalles sont donc trop étroits.</translation>
  </message>
  <message>
   <source>This cross-validation tests whole zones. The pattern within a zone comes from the model alone, and zone data cannot confirm it.</source>
   <translation>Cette validation croisée teste des zones entières. La répartition à l'intérieur d'une zone vient du seul modèle, et les données zonales ne peuvent pas la confirmer.</translation>
  </message>
  <message>
   <source>Points within their 95% interval</source>
   <translation>Points dans leur intervalle à 95 %</translation>
  </message>
  <message>
   <source>Leave-one-out cross-validation of the points</source>
   <translation>Validation croisée des points, retirés un à un</translation>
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
   <source>The distances at which a place's weight halves (or ends, if circular), such as 5 km, 20 km. Distances without a unit are metres.</source>
   <translation>Les distances auxquelles le poids d'un lieu est réduit de moitié (ou s'arrête, si la fonction est circulaire), par exemple 5 km, 20 km. Les distances sans unité sont en mètres.</translation>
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
   <source>How a place's weight falls with distance. Pareto has the longest tail. Circular gives full weight within the span, and none beyond it.</source>
   <translation>La façon dont le poids d'un lieu décroît avec la distance. Pareto a la plus longue traîne. La fonction circulaire donne un poids entier en deçà de la portée, et nul au-delà.</translation>
  </message>
  <message>
   <source>The exponent b of the exponential function, exp(-a·d^b), or of the Pareto function, (1 + a·d)^-b. Default: 1 for exponential and 2 for Pareto.</source>
   <translation>L'exposant b de la fonction exponentielle, exp(-a·d^b), ou de celle de Pareto, (1 + a·d)^-b. Par défaut : 1 pour l'exponentielle et 2 pour Pareto.</translation>
  </message>
  <message>
   <source>Distance decay function</source>
   <translation>Fonction de décroissance avec la distance</translation>
  </message>
  <message>
   <source>Decay exponent</source>
   <translation>Exposant de la distance</translation>
  </message>
  <message>
   <source>{parameter} takes up to {limit} spans, none of them negative.</source>
   <translation>{parameter} prend jusqu'à {limit} portées, dont aucune négative.</translation>
  </message>
  <message>
   <source>Points outside the study area were left out, with a total count of {count}: {features}.</source>
   <translation>Les points hors de la zone d'étude ont été exclus, pour un effectif total de {count} : {features}.</translation>
  </message>
  <message>
   <source>Points</source>
   <translation>Points</translation>
  </message>
  <message>
   <source>Features with no geometry were left out, with a total count of {count}: {features}.</source>
   <translation>Les entités sans géométrie ont été exclues, pour un effectif total de {count} : {features}.</translation>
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
   <source>Smooths the count and the denominator separately and then divides them, so that zones with small populations have little weight. If off, each zone's rate is weighted by its area.</source>
   <translation>Lisse séparément l'effectif et le dénominateur, puis les divise, de sorte que les zones peu peuplées pèsent peu. Sinon, le taux de chaque zone est pondéré par sa superficie.</translation>
  </message>
  <message>
   <source>The kernel's bandwidth, in metres. Half of the weight lies within this distance. Default: 1.5 times the width of the median zone.</source>
   <translation>La largeur de bande du noyau, en mètres. La moitié du poids se trouve en deçà de cette distance. Par défaut : 1,5 fois la largeur de la zone médiane.</translation>
  </message>
  <message>
   <source>The value assumed beyond the zones. The mean recovers shapes best, while ignoring the outside keeps values unbiased at the edge. Pooled rates do not use this setting.</source>
   <translation>La valeur supposée hors des zones. La moyenne restitue le mieux les formes, tandis qu'ignorer l'extérieur évite un biais au bord. Les taux mutualisés n'utilisent pas ce réglage.</translation>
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
   <source>Value outside the zones</source>
   <translation>Valeur hors des zones</translation>
  </message>
  <message>
   <source>Pool counts and denominators</source>
   <translation>Mutualiser effectifs et dénominateurs</translation>
  </message>
  <message>
   <source>Evaluates Massey's formula over every polygon edge, instead of approximating it on the grid. This is slow, and rarely changes the result by 0.1%.</source>
   <translation>Évalue la formule de Massey sur chaque arête des polygones, au lieu de l'approcher sur la grille. C'est lent, et le résultat change rarement de 0,1 %.</translation>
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
   <source>The minimum area of a region, in square metres. Smaller regions are merged into their largest neighbour.</source>
   <translation>La superficie minimale d'une région, en mètres carrés. Les régions plus petites sont fusionnées avec leur plus grande voisine.</translation>
  </message>
  <message>
   <source>The polynomial fitted to each 3 by 3 window to measure its curvature. On a smooth surface, all four agree.</source>
   <translation>Le polynôme ajusté à chaque fenêtre de 3 sur 3 pour en mesurer la courbure. Sur une surface lisse, les quatre concordent.</translation>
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
   <source>Which six of the window's nine cells the polynomial passes through. Only the exact fit uses this setting.</source>
   <translation>Les six cellules, parmi les neuf de la fenêtre, par lesquelles passe le polynôme. Seul l'ajustement exact utilise ce réglage.</translation>
  </message>
  <message>
   <source>The factor that converts values to map units (metres, for a raster in degrees). Default: values are scaled to unit variance and the map's longer side to 100, so units do not matter.</source>
   <translation>Le facteur qui convertit les valeurs en unités de la carte (mètres, pour un raster en degrés). Par défaut : les valeurs sont ramenées à une variance de 1 et le grand côté de la carte à 100, si bien que les unités sont sans effet.</translation>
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
   <source>A raster of shape classes: 1 concave elliptic (a bowl), 2 concave hyperbolic, 3 convex hyperbolic, 4 convex elliptic (a dome), and 0 flat.</source>
   <translation>Un raster des classes de forme : 1 concave elliptique (une cuvette), 2 concave hyperbolique, 3 convexe hyperbolique, 4 convexe elliptique (un dôme), et 0 plat.</translation>
  </message>
  <message>
   <source>Classes</source>
   <translation>Classes</translation>
  </message>
  <message>
   <source>Polygons of contiguous cells of one class, with their area, their mean, and their extreme value and its location.</source>
   <translation>Polygones de cellules contiguës d'une même classe, avec leur superficie, leur moyenne, leur extremum et sa position.</translation>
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
   <source>A road network, such as OpenStreetMap's, whose lines share a vertex at every junction. Spans are then minutes or distances along it. The mode of travel is an advanced parameter.</source>
   <translation>Un réseau routier, tel celui d'OpenStreetMap, dont les lignes partagent un sommet à chaque jonction. Les portées sont alors des minutes ou des distances sur ce réseau. Le mode de déplacement est un paramètre avancé.</translation>
  </message>
  <message>
   <source>Who travels the roads. Walking, cycling and driving follow OpenStreetMap's road classes, access tags, one-way streets and speed limits. In a layer without classes, every line is an ordinary street.</source>
   <translation>Qui emprunte les routes. À pied, à vélo et en voiture, les classes de routes, tags d'accès, sens uniques et limitations de vitesse d'OpenStreetMap sont respectés. Dans une couche sans classes, chaque ligne est une rue ordinaire.</translation>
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
   <source>Each road's speed, in km/h or as text such as 30 mph. Default: the maxspeed tag, for cycling and driving.</source>
   <translation>La vitesse de chaque route, en km/h ou en texte comme 30 mph. Par défaut : le tag maxspeed, à vélo et en voiture.</translation>
  </message>
  <message>
   <source>The walking or cycling speed. Otherwise it applies to roads with no speed of their own, unless driving uses their classes. If left at 5, cycling uses 15 and driving 30.</source>
   <translation>La vitesse à pied ou à vélo. Sinon, elle s'applique aux routes sans vitesse propre, sauf si la voiture utilise leurs classes. Laissée à 5, elle vaut 15 à vélo et 30 en voiture.</translation>
  </message>
  <message>
   <source>Each road's direction: yes for one-way as drawn, -1 for the reverse, and no for two-way. Default: the oneway tag, for cycling and driving.</source>
   <translation>Le sens de chaque route : yes pour un sens unique dans le sens du tracé, -1 pour l'inverse, et no pour le double sens. Par défaut : le tag oneway, à vélo et en voiture.</translation>
  </message>
  <message>
   <source>An origin-destination table from your own router, with a row for each journey, to use instead of roads. A pair that has no row is unreachable.</source>
   <translation>Une table origine-destination de votre propre calculateur d'itinéraires, avec une ligne par trajet, à la place des routes. Une paire sans ligne est inaccessible.</translation>
  </message>
  <message>
   <source>A column of the table of travel times. Default: it is recognised by its heading, or by its position in a table of three columns.</source>
   <translation>Une colonne de la table des temps de trajet. Par défaut : elle est reconnue à son en-tête, ou à sa position dans une table de trois colonnes.</translation>
  </message>
  <message>
   <source>Origin id</source>
   <translation>Identifiant de l'origine</translation>
  </message>
  <message>
   <source>Destination id</source>
   <translation>Identifiant de la destination</translation>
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
   <source>The field whose values identify the zones in the table of travel times.</source>
   <translation>Le champ dont les valeurs identifient les zones dans la table des temps de trajet.</translation>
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
   <source>{parameter} is a distance, but {table} has minutes. Give a time, such as 15 min.</source>
   <translation>{parameter} est une distance, mais {table} contient des minutes. Donnez une durée, par exemple 15 min.</translation>
  </message>
  <message>
   <source>Choose {parameter}, so that the table of times can be matched.</source>
   <translation>Choisissez {parameter}, pour que la table de temps puisse être appariée.</translation>
  </message>
  <message>
   <source>{parameter} must be a time, such as 30 min, because {span} is a time.</source>
   <translation>{parameter} doit être une durée, par exemple 30 min, car {span} est une durée.</translation>
  </message>
  <message>
   <source>{parameter} must be a distance, such as 5 km, because {span} is a distance.</source>
   <translation>{parameter} doit être une distance, par exemple 5 km, car {span} est une distance.</translation>
  </message>
  <message>
   <source>{parameter} takes one value, above zero.</source>
   <translation>{parameter} prend une seule valeur, supérieure à zéro.</translation>
  </message>
  <message>
   <source>{layer} cannot be projected into the grid's CRS. Check both CRSs.</source>
   <translation>Impossible de projeter {layer} dans le SCR de la grille. Vérifiez les deux SCR.</translation>
  </message>
  <message>
   <source>{layer} holds {value}, but a count cannot be negative. If that is a NoData code, list it in {codes}. If the counts really can be negative, turn on {parameter}.</source>
   <translation>{layer} contient {value}, mais un effectif ne peut pas être négatif. S'il s'agit d'un code d'absence de données, indiquez-le dans {codes}. Si les effectifs peuvent réellement être négatifs, activez {parameter}.</translation>
  </message>
  <message>
   <source>{layer} holds neither counts nor their density: it was saved with the units {units}. Rates, averages and potentials cannot be added up, so use the surface of a count.</source>
   <translation>{layer} ne contient ni des effectifs ni leur densité : ce raster a été enregistré avec l'unité {units}. Les taux, les moyennes et les potentiels ne s'additionnent pas ; utilisez donc la surface d'un effectif.</translation>
  </message>
  <message>
   <source>{layer} is a colour (RGB) image, not a grid of counts.</source>
   <translation>{layer} est une image en couleurs (RVB), et non une grille d'effectifs.</translation>
  </message>
  <message>
   <source>{layer} is one of Isopleth's surfaces, and is read in the units that it was saved in: {units}. If the span is shorter than the width of its source zones, the map reflects the interpolation as much as the data.</source>
   <translation>{layer} est une surface d'Isopleth, lue dans l'unité où elle a été enregistrée : {units}. À une portée inférieure à la largeur de ses zones, la carte montre l'interpolation autant que les données.</translation>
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
   <source>{layer} looks like a categorical raster, such as land cover, but its values are read as counts. Check that it is the layer that you meant.</source>
   <translation>{layer} ressemble à un raster catégoriel, tel qu'une occupation du sol, mais ses valeurs sont lues comme des effectifs. Vérifiez qu'il s'agit de la bonne couche.</translation>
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
   <source>{crs} does not preserve areas here, so cells differ in size on the ground. Densities use each cell's true area.</source>
   <translation>{crs} ne conserve pas les superficies ici : les cellules diffèrent donc en taille sur le terrain. Les densités utilisent la superficie réelle de chaque cellule.</translation>
  </message>
  <message>
   <source>{parameter} is in degrees, but cells are measured in metres. Choose a projected CRS, or leave it unset.</source>
   <translation>{parameter} est en degrés, mais les cellules se mesurent en mètres. Choisissez un SCR projeté, ou laissez ce paramètre vide.</translation>
  </message>
  <message>
   <source>{own} does not preserve areas, so the calculation uses an equal-area CRS: {crs}.</source>
   <translation>{own} ne conserve pas les superficies : le calcul se fait donc dans un SCR en projection équivalente : {crs}.</translation>
  </message>
  <message>
   <source>The input has no CRS, so its coordinates are assumed to be in {crs}.</source>
   <translation>L'entrée n'a pas de SCR : ses coordonnées sont donc supposées être en {crs}.</translation>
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
   <source>{layer} holds {value}, which is treated as NoData, although the file does not declare it.</source>
   <translation>{layer} contient {value}, traité comme une absence de données bien que le fichier ne le déclare pas.</translation>
  </message>
  <message>
   <source>{layer} holds {value}, which is used as data but may be a NoData code. If it is, add it to the NoData values in the layer's properties.</source>
   <translation>{layer} contient {value}, qui est utilisé comme donnée mais pourrait être un code d'absence de données. Dans ce cas, ajoutez-le aux valeurs nulles de la couche.</translation>
  </message>
  <message>
   <source>Cannot read {layer}: {cause}</source>
   <translation>Impossible de lire {layer} : {cause}</translation>
  </message>
  <message>
   <source>{layer} has more than {limit} million cells. Clip it, or use a version whose cells are {factor} times as wide.</source>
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
   <source>Every pixel of {layer} is NoData.</source>
   <translation>Tous les pixels de {layer} sont NoData.</translation>
  </message>
  <message>
   <source>{layer} held counts per cell but has been resampled, so counts cannot be calculated from it.</source>
   <translation>Le raster {layer} contenait des effectifs par cellule, mais a été rééchantillonné : il ne fournit donc pas d'effectifs.</translation>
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
   <source>inside the features</source>
   <translation>dans les entités</translation>
  </message>
  <message>
   <source>elsewhere</source>
   <translation>ailleurs</translation>
  </message>
  <message>
   <source>No ancillary layer was given, so the surface is based on the zones' counts alone. Land cover or buildings usually make it much more accurate.</source>
   <translation>Aucune couche auxiliaire n'a été donnée : la surface repose donc sur les seuls effectifs des zones. L'occupation du sol ou les bâtiments la rendent en général bien plus précise.</translation>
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
   <source>Gain in cross-validation, percentage points</source>
   <translation>Gain en validation croisée, points de pourcentage</translation>
  </message>
  <message>
   <source>The gain is the reduction in the misplaced count that the layer brings when each zone is predicted from the others. It is shown only if it is at least two standard errors above zero. A relative density of 2 is twice the mean density, other things being equal.</source>
   <translation>Le gain est la réduction de l'effectif mal placé qu'apporte la couche quand chaque zone est prédite à partir des autres. Il n'est indiqué que s'il dépasse zéro d'au moins deux erreurs types. Une densité relative de 2 est le double de la densité moyenne, toutes choses égales par ailleurs.</translation>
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
   <source>First export {layers} as used here, with any selection or filter. Then replace each name in angle brackets with the path of the exported file.</source>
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
   <source>not tested</source>
   <translation>non testé</translation>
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
   <source>In {field}, {value} is read as a decimal number, because {reason}.</source>
   <translation>Dans {field}, {value} est lu comme un nombre décimal, car {reason}.</translation>
  </message>
  <message>
   <source>In {field}, {value} is read as having a thousands separator, because {reason}.</source>
   <translation>Dans {field}, {value} est lu avec un séparateur de milliers, car {reason}.</translation>
  </message>
  <message>
   <source>If that is wrong, set {parameter}.</source>
   <translation>Si c'est inexact, réglez {parameter}.</translation>
  </message>
  <message>
   <source>If the mark separates thousands, remove it from the text.</source>
   <translation>Si le signe sépare les milliers, supprimez-le du texte.</translation>
  </message>
  <message>
   <source>If the mark begins decimals, write it as a point and convert the field to numbers.</source>
   <translation>Si le signe introduit des décimales, remplacez-le par un point et convertissez le champ en nombres.</translation>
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
   <source>a travel time of a thousand minutes or more is unlikely</source>
   <translation>un temps de trajet de mille minutes ou plus est improbable</translation>
  </message>
  <message>
   <source>Field {field} holds {value} at {feature}, which is not a number.</source>
   <translation>Pour {feature}, le champ {field} contient {value}, qui n'est pas un nombre.</translation>
  </message>
  <message>
   <source>If that value stands for missing data, list it in {parameter}.</source>
   <translation>Si cette valeur désigne une donnée manquante, indiquez-la dans {parameter}.</translation>
  </message>
  <message>
   <source>Field {field} mixes two number formats: it holds {value} at {feature}, but also {other}. Use one decimal mark throughout.</source>
   <translation>Le champ {field} mélange deux formats de nombres : il contient {value} pour {feature}, mais aussi {other}. Utilisez partout le même séparateur décimal.</translation>
  </message>
  <message>
   <source>Field {field} is ambiguous: {value} at {feature} could be {first} or {second}.</source>
   <translation>Le champ {field} est ambigu : {value} pour {feature} peut valoir {first} ou {second}.</translation>
  </message>
  <message>
   <source>To read it as numbers, set {parameter}.</source>
   <translation>Pour le lire comme des nombres, renseignez {parameter}.</translation>
  </message>
  <message>
   <source>Field {field} holds {value} at {feature}, which is too large.</source>
   <translation>Pour {feature}, le champ {field} contient {value}, une valeur trop grande.</translation>
  </message>
  <message>
   <source>In {field}, some values have a quality flag, {count} in all, such as {value}. The flags are ignored, and a number in parentheses is read as positive.</source>
   <translation>Dans {field}, certaines valeurs portent un indicateur de qualité, {count} en tout, comme {value}. Les indicateurs sont ignorés, et un nombre entre parenthèses est lu comme positif.</translation>
  </message>
  <message>
   <source>1,234.5</source>
   <translation>1 234,5</translation>
  </message>
  <message>
   <source>{parameter} holds {value}, which cannot be read as a list of distances. Write a list such as 500 m, 2.5 km. The units are m, km, mi and ft.</source>
   <translation>{parameter} contient {value}, qui n'est pas clairement une liste de distances. Écrivez par exemple 500 m, 2.5 km. Les unités sont m, km, mi et ft.</translation>
  </message>
  <message>
   <source>{parameter} holds {value}, which cannot be read as a list of times. Write a list such as 15 min, 1.5 h, with no distances in it.</source>
   <translation>{parameter} contient {value}, qui n'est pas clairement une liste de durées. Écrivez par exemple 15 min, 1.5 h, sans y mêler de distance.</translation>
  </message>
  <message>
   <source>{parameter} holds {value}, which cannot be read as a number. Write a list such as 0.5, 10, 2000.</source>
   <translation>{parameter} contient {value}, qui n'est pas clairement un nombre. Écrivez une liste telle que 0.5, 10, 2000.</translation>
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
   <source>Eurostat's flags, such as p for provisional, were removed. Values affected: {count}.</source>
   <translation>Les indicateurs d'Eurostat, comme p pour provisoire, ont été retirés. Valeurs concernées : {count}.</translation>
  </message>
  <message>
   <source>{parameter} cannot be read as {encoding}: {cause}</source>
   <translation>{parameter} ne peut pas être lue en {encoding} : {cause}</translation>
  </message>
  <message>
   <source>{layer} is not in UTF-8, and is read as {encoding}, which gives {words}. If that looks garbled, save the file as UTF-8, or set its encoding where the dialog offers that.</source>
   <translation>{layer} n'est pas en UTF-8 et est lu en {encoding}, ce qui donne {words}. Si c'est illisible, enregistrez le fichier en UTF-8, ou indiquez son encodage si la boîte de dialogue le propose.</translation>
  </message>
  <message>
   <source>In {layer}, line {line} has a quotation mark that is not closed, so the rows after it would be lost. Mend it and run again.</source>
   <translation>Dans {layer}, la ligne {line} a un guillemet non fermé : les lignes suivantes seraient perdues. Corrigez-la et relancez.</translation>
  </message>
  <message>
   <source>Polygons that share an id were dissolved into one zone: {features}. Zones affected: {count}.</source>
   <translation>Les polygones de même identifiant ont été fusionnés en une zone : {features}. Zones concernées : {count}.</translation>
  </message>
  <message>
   <source>Some polygons that share an id have different values in {fields}, so the dissolved zone gets NULL there.</source>
   <translation>Des polygones de même identifiant ont des valeurs différentes dans {fields} ; la zone fusionnée y reçoit donc NULL.</translation>
  </message>
  <message>
   <source>Choose {parameter}. The table needs a row for each journey, and its fields are: {fields}.</source>
   <translation>Choisissez {parameter}. La table doit avoir une ligne par trajet, et ses champs sont : {fields}.</translation>
  </message>
  <message>
   <source>{parameter} needs three different fields: the origin, the destination and the minutes.</source>
   <translation>{parameter} demande trois champs différents : l'origine, la destination et les minutes.</translation>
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
   <source>The denominator {field} is 0 but the count is not, so the rate is undefined for {features}. Correct those zones, or merge them with a neighbour.</source>
   <translation>Le dénominateur {field} vaut 0 mais pas l'effectif : le taux est donc indéfini pour {features}. Corrigez ces zones, ou fusionnez-les avec une voisine.</translation>
  </message>
  <message>
   <source>Zones with no value in the denominator {field} are left out, along with their count of {count}: {features}.</source>
   <translation>Les zones sans valeur dans le dénominateur {field} sont exclues faute de données, avec leur effectif de {count} : {features}.</translation>
  </message>
  <message>
   <source>Field {field} holds top-coded or bottom-coded values, such as {value}. Each is read as the limit that it states: {features}.</source>
   <translation>Le champ {field} contient des valeurs plafonnées ou planchers, comme {value}. Chacune est lue comme la limite qu'elle indique : {features}.</translation>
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
   <source>Field {field} is negative, for example {value}, at {features}. If that is a code for a missing value, list it in {parameter}.</source>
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
   <source>If such a number is real data, list it in {parameter} after an exclamation mark, as in !999999.</source>
   <translation>Si un tel nombre est une vraie donnée, indiquez-le dans {parameter} après un point d'exclamation, comme !999999.</translation>
  </message>
  <message>
   <source>If a dash means zero in this table, list it in {parameter}.</source>
   <translation>Si un tiret signifie zéro dans cette table, indiquez-le dans {parameter}.</translation>
  </message>
  <message>
   <source>If the counts really can be negative, turn on {parameter}.</source>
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
   <source>In {layer}, some edges span more than 270° of longitude, and are taken to cross the antimeridian: {features}. If an edge should go the long way round, add vertices along it.</source>
   <translation>Dans {layer}, certains segments couvrent plus de 270° de longitude, et sont supposés traverser l'antiméridien : {features}. Si un segment doit faire le grand tour, ajoutez-y des sommets.</translation>
  </message>
  <message>
   <source>{layer} is set to stop at an invalid geometry, and has one: {features}.</source>
   <translation>{layer} est réglée pour s'arrêter sur une géométrie invalide, et en contient une : {features}.</translation>
  </message>
  <message>
   <source>{layer} is set to skip invalid geometries, so these features are treated as having no geometry: {features}.</source>
   <translation>{layer} est réglée pour ignorer les géométries invalides : ces entités sont donc traitées comme sans géométrie : {features}.</translation>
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
   <source>{layer} has no CRS, so it is assumed to have that of the main input. If it does not, assign the layer its CRS.</source>
   <translation>{layer} n'a pas de SCR : celui de l'entrée principale est donc supposé. Si ce n'est pas le cas, assignez son SCR à la couche.</translation>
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
   <source>The table has a row for each zone and stratum, such as an age group and sex. Indirect standardisation gives each zone the cases expected at the rates of all zones together. The ratio of observed to expected cases gets an exact 95% interval.</source>
   <translation>La table a une ligne par zone et par strate, comme le groupe d'âge et le sexe. La standardisation indirecte donne à chaque zone les cas attendus aux taux de l'ensemble des zones. Le rapport des cas observés aux cas attendus reçoit un intervalle exact à 95 %.</translation>
  </message>
  <message>
   <source>Each zone also gets a directly standardised rate per 100,000, with a 95% interval. Its standard is the population of all the zones, unless you give one, such as the European or the WHO standard, among the advanced parameters.</source>
   <translation>Chaque zone reçoit aussi un taux standardisé par la méthode directe pour 100 000, avec un intervalle à 95 %. La population type est celle de toutes les zones, sauf si vous en donnez une dans les paramètres avancés, comme celle de l'Europe ou de l'OMS.</translation>
  </message>
  <message>
   <source>If the population is published separately, or the table omits rows with no cases, give a population table too. An absent row then counts as 0 cases. Suppressed counts get a warning, and are never read as zero.</source>
   <translation>Si la population est publiée à part, ou si la table omet les lignes sans cas, fournissez aussi une table de population. Une ligne absente compte alors pour 0 cas. Les effectifs secrétisés sont signalés, et ne sont jamais lus comme zéro.</translation>
  </message>
  <message>
   <source>To map the risk or test for hot spots, use the output fields observed and expected in Poisson kriging, or in High and low regions.</source>
   <translation>Pour cartographier le risque ou tester des points chauds, utilisez les champs observed et expected dans le krigeage de Poisson, ou dans Régions hautes et basses.</translation>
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
   <source>The population at risk in each row, or its person-years. Leave it empty if you give a population table.</source>
   <translation>La population à risque de chaque ligne, ou ses personnes-années. Laissez vide si vous fournissez une table de population.</translation>
  </message>
  <message>
   <source>Reads a blank or a dash in the cases as 0. Leave it off if they stand for suppressed counts.</source>
   <translation>Lit une cellule vide ou un tiret dans les cas comme 0. Laissez décoché s'ils désignent des effectifs secrétisés.</translation>
  </message>
  <message>
   <source>The table of cases, with a row for each zone and stratum: a CSV file, a spreadsheet or any layer.</source>
   <translation>La table des cas, avec une ligne par zone et par strate : un fichier CSV, une feuille de calcul ou toute couche.</translation>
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
   <source>An HTML page with the overall rate, a map, the highest-ranking zones and the method.</source>
   <translation>Une page HTML avec le taux global, une carte, les zones aux valeurs les plus élevées et la méthode.</translation>
  </message>
  <message>
   <source>Choose the column with the population in {parameter}. The columns are {fields}.</source>
   <translation>Choisissez la colonne de la population dans {parameter}. Les colonnes sont {fields}.</translation>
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
   <source>The zones already have fields with the output's names, so the new fields are named {fields}.</source>
   <translation>Les zones ont déjà des champs portant les noms de la sortie ; les nouveaux champs sont donc nommés {fields}.</translation>
  </message>
  <message>
   <source>A table with the population of each zone and stratum, for one or more years. With it, a row that is absent from the table of cases counts as 0 cases.</source>
   <translation>Une table de la population par zone et par strate, pour une ou plusieurs années. Avec elle, une ligne absente de la table des cas compte pour 0 cas.</translation>
  </message>
  <message>
   <source>The column with the population at risk. Default: the one named under Population, otherwise the only column of counts.</source>
   <translation>La colonne de la population à risque. Par défaut : celle indiquée sous Population, sinon la seule colonne d'effectifs.</translation>
  </message>
  <message>
   <source>The column with each zone's id. Default: the one named under Table id field, otherwise the one that matches the most zones.</source>
   <translation>La colonne de l'identifiant de chaque zone. Par défaut : celle indiquée sous Champ d'identifiant de la table, sinon celle qui correspond au plus de zones.</translation>
  </message>
  <message>
   <source>The columns with the strata, in the same order as under Strata. Default: those with the same names or classes.</source>
   <translation>Les colonnes des strates, dans le même ordre que sous Strates. Par défaut : celles de mêmes noms ou de mêmes classes.</translation>
  </message>
  <message>
   <source>Population field</source>
   <translation>Champ de la population</translation>
  </message>
  <message>
   <source>Id field</source>
   <translation>Champ d'identifiant</translation>
  </message>
  <message>
   <source>Strata fields</source>
   <translation>Champs des strates</translation>
  </message>
  <message>
   <source>A table with each stratum's count or share in a standard population, such as the WHO's. It affects only the directly standardised rates. Default: the population of all zones together.</source>
   <translation>Une table de l'effectif ou de la part de chaque strate dans une population type, comme celle de l'OMS. Elle n'agit que sur les taux standardisés directs. Par défaut : la population de l'ensemble des zones.</translation>
  </message>
  <message>
   <source>The column with each stratum's count or share. Default: the only column of numbers.</source>
   <translation>La colonne de l'effectif ou de la part de chaque strate. Par défaut : la seule colonne de nombres.</translation>
  </message>
  <message>
   <source>The columns with the standard's strata, in the same order as under Strata. The standard may have fewer. Default: those with the same names or classes.</source>
   <translation>Les colonnes des strates de la population type, dans le même ordre que sous Strates. Elle peut en avoir moins. Par défaut : celles de mêmes noms ou de mêmes classes.</translation>
  </message>
  <message>
   <source>Choose the field with the population at risk in {parameter}, or give a {table}.</source>
   <translation>Choisissez le champ de la population à risque dans {parameter}, ou fournissez une {table}.</translation>
  </message>
  <message>
   <source>The population is read from {field}, the only column of counts. To use another, set {parameter}.</source>
   <translation>La population est lue dans {field}, la seule colonne d'effectifs. Pour en utiliser une autre, renseignez {parameter}.</translation>
  </message>
  <message>
   <source>In {parameter}: {message}</source>
   <translation>Dans {parameter} : {message}</translation>
  </message>
  <message>
   <source>Zones whose ratio has no interval were not tested, {count} in all.</source>
   <translation>Les zones dont le ratio n'a pas d'intervalle n'ont pas été testées, soit {count} en tout.</translation>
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
   <source>No zone has a reliable rate, which needs at least 20 cases and a confidence interval.</source>
   <translation>Aucune zone n'a de taux fiable, ce qui exige au moins 20 cas et un intervalle de confiance.</translation>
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
   <source>No zone could be tested for an excess of {field}, because no ratio has an interval. The warnings say why.</source>
   <translation>Aucune zone n'a pu être testée pour un excès de {field}, car aucun ratio n'a d'intervalle. Les avertissements en donnent la raison.</translation>
  </message>
  <message>
   <source>In no zone tested is the count of {field} significantly higher than expected.</source>
   <translation>Dans aucune zone testée l'effectif de {field} n'est significativement supérieur à l'attendu.</translation>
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
   <source>Rates are per 100,000 of the population at risk, summed over any periods, and have the 95% gamma interval of Fay and Feuer (1997). A rate is marked as unreliable if its relative standard error is above 22%, which corresponds to fewer than 20 cases.</source>
   <translation>Les taux sont pour 100 000 personnes à risque, cumulées sur les périodes éventuelles, avec l'intervalle gamma à 95 % de Fay et Feuer (1997). Un taux est signalé comme peu fiable si son erreur type relative dépasse 22 %, ce qui correspond à moins de 20 cas.</translation>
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
   <source>Each point's count is spread over its Thiessen (Voronoi) polygon, and then smoothed by pycnophylactic interpolation. The surface is detailed where points are close together, and generalised where they are sparse. Points at the same location are added together.</source>
   <translation>L'effectif de chaque point est réparti sur son polygone de Thiessen (Voronoï), puis lissé par interpolation pycnophylactique. La surface est détaillée là où les points sont proches, et généralisée là où ils sont rares. Les points situés au même endroit sont additionnés.</translation>
  </message>
  <message>
   <source>The points, in any CRS.</source>
   <translation>Les points, dans n'importe quel SCR.</translation>
  </message>
  <message>
   <source>The count at each point, such as its residents. Default: each point counts as 1.</source>
   <translation>L'effectif en chaque point, par exemple ses habitants. Par défaut : chaque point compte pour 1.</translation>
  </message>
  <message>
   <source>Polygons that bound the surface. Points outside them are left out, with a warning. Default: the points' convex hull, with a margin.</source>
   <translation>Polygones qui délimitent la surface. Les points extérieurs sont exclus, avec un avertissement. Par défaut : l'enveloppe convexe des points, avec une marge.</translation>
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
   <source>{parameter} lists classes that do not occur within the zones, so their weights have no effect: {labels}.</source>
   <translation>{parameter} cite des classes absentes des zones, dont les poids sont donc sans effet : {labels}.</translation>
  </message>
  <message>
   <source>{parameter} lists classes that occur in both the land cover and the land-use polygons, and their weights apply to both: {labels}.</source>
   <translation>{parameter} cite des classes présentes à la fois dans l'occupation du sol et dans les polygones d'usage du sol, et leurs poids s'appliquent aux deux : {labels}.</translation>
  </message>
  <message>
   <source>{layer} holds {value}, but its values must be finite and not negative. If that is a code for missing data, set it as the raster's NoData value.</source>
   <translation>{layer} contient {value}, mais ses valeurs doivent être finies et non négatives. Si c'est un code de donnée manquante, déclarez-le comme valeur NoData du raster.</translation>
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
   <source>{parameter} is an RGB image, not a raster of class codes. Use the product's own single-band file, or convert the image with GDAL's RGB to PCT.</source>
   <translation>{parameter} est une image RVB, et non un raster de codes de classe. Utilisez le fichier monobande du produit, ou convertissez l'image avec RVB vers PCT de GDAL.</translation>
  </message>
  <message>
   <source>{parameter} has no population within the zones.</source>
   <translation>{parameter} n'a aucune population dans les zones.</translation>
  </message>
  <message>
   <source>{layer} looks like a map of classes, but its codes are read as people per pixel. If they are classes, give it as {cover}.</source>
   <translation>{layer} ressemble à une carte de classes, mais ses codes sont lus en personnes par pixel. Si ce sont des classes, donnez-la comme {cover}.</translation>
  </message>
  <message>
   <source>{parameter} has more than {limit} distinct values, which is too many for a map of classes. If it is a continuous variable, give it a continuous style and add it to the other ancillary layers.</source>
   <translation>{parameter} a plus de {limit} valeurs distinctes, ce qui est trop pour une carte de classes. Si c'est une variable continue, donnez-lui un style continu et ajoutez-la aux autres couches auxiliaires.</translation>
  </message>
  <message>
   <source>{layer} is NoData over {share:.0%} of the zones' area, which counts as uninhabited. If people do live there, use a population grid that covers the zones.</source>
   <translation>{layer} est NoData sur {share:.0%} de la surface des zones, qui compte comme inhabitée. Si des gens y vivent, utilisez une grille de population qui couvre les zones.</translation>
  </message>
  <message>
   <source>{layer} has no data over {share:.0%} of the zones' area. The density of that part is estimated separately.</source>
   <translation>{layer} n'a pas de données sur {share:.0%} de la surface des zones. La densité de cette partie est estimée à part.</translation>
  </message>
  <message>
   <source>{parameter} must have polygons or points.</source>
   <translation>{parameter} doit contenir des polygones ou des points.</translation>
  </message>
  <message>
   <source>{layer} mixes geometry types. Only one type is used, which leaves out {count} of its features, such as {features}.</source>
   <translation>{layer} mêle plusieurs types de géométrie. Un seul est utilisé, ce qui écarte {count} de ses entités, comme {features}.</translation>
  </message>
  <message>
   <source>Field {field} holds no floors or heights, so it is not used.</source>
   <translation>Le champ {field} ne contient ni étages ni hauteurs ; il n'est donc pas utilisé.</translation>
  </message>
  <message>
   <source>Field {field} gives the floors of {share:.0%} of the buildings, with a median of {floors}. Values are read as heights if their unit, their size or the field's name suggests so.</source>
   <translation>Le champ {field} donne les étages de {share:.0%} des bâtiments, avec une médiane de {floors}. Les valeurs sont lues comme des hauteurs si leur unité, leur grandeur ou le nom du champ le suggère.</translation>
  </message>
  <message>
   <source>Field {field} of {parameter} must have from 1 to {limit} distinct values to be a field of classes, but it has {count}.</source>
   <translation>Le champ {field} de {parameter} doit avoir de 1 à {limit} valeurs distinctes pour être un champ de classes, mais il en a {count}.</translation>
  </message>
  <message>
   <source>Every count is 0, so there is no cartogram.</source>
   <translation>Tous les effectifs valent 0 : il n'y a donc pas de cartogramme.</translation>
  </message>
  <message>
   <source>Some zones did not reach their target area on the cartogram, with errors of up to {worst:.1%}. Largest error first, they are: {features}. Zones within 5% of their target area hold {share:.2%} of the count. The surface's zone totals are exact.</source>
   <translation>Certaines zones n'ont pas atteint leur superficie cible sur le cartogramme, avec des erreurs allant jusqu'à {worst:.1%}. Par erreur décroissante, ce sont : {features}. Les zones à moins de 5 % de leur superficie cible contiennent {share:.2%} de l'effectif. Les totaux par zone de la surface sont exacts.</translation>
  </message>
  <message>
   <source>In some targets, the two dates' zones cover different land, or a count is missing. A difference there would not be real change, so their change is NULL: {features}.</source>
   <translation>Dans certaines cibles, les zones des deux dates couvrent des territoires différents, ou un effectif manque. Un écart n'y serait pas une vraie évolution : leur évolution est donc NULL : {features}.</translation>
  </message>
  <message>
   <source>The earlier zones cover land that the later ones do not. The count estimated for that land, {count}, is left out of the comparison.</source>
   <translation>Les zones de la première date couvrent un territoire que celles de la seconde ne couvrent pas. L'effectif estimé pour ce territoire, {count}, est exclu de la comparaison.</translation>
  </message>
  <message>
   <source>Summed over the targets compared ({compared}), the count goes from {old} to {new}. It clearly rises in {rises} of them, and clearly falls in {falls}.</source>
   <translation>Sur l'ensemble des cibles comparées ({compared}), l'effectif passe de {old} à {new}. Il augmente nettement dans {rises} d'entre elles, et baisse nettement dans {falls}.</translation>
  </message>
  <message>
   <source>Of {total} in {layer}, the targets contain {inside}.</source>
   <translation>Sur {total} dans {layer}, les cibles contiennent {inside}.</translation>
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
   <source>The earlier count is 0 on all the land that is compared, so no growth rate can be calculated.</source>
   <translation>L'effectif de la première date est nul sur tout le territoire comparé : aucun taux de croissance ne peut donc être calculé.</translation>
  </message>
  <message>
   <source>as classes</source>
   <translation>comme des classes</translation>
  </message>
  <message>
   <source>as a continuous variable</source>
   <translation>comme une variable continue</translation>
  </message>
  <message>
   <source>as areas whose density may differ from the rest</source>
   <translation>comme des espaces dont la densité peut différer du reste</translation>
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
   <source>Its legend is that of {legend}, so open water is treated as uninhabited.</source>
   <translation>Sa légende est celle de {legend} : les eaux libres sont donc tenues pour inhabitées.</translation>
  </message>
  <message>
   <source>The class weights that you fixed are applied.</source>
   <translation>Les poids de classe que vous avez fixés sont appliqués.</translation>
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
   <source>{layer} was left out, because it does not help to predict the zones' counts.</source>
   <translation>{layer} a été écartée, car elle n'aide pas à prédire les effectifs des zones.</translation>
  </message>
  <message>
   <source>No weights were learned from {layer}.</source>
   <translation>Aucun poids n'a été appris de {layer}.</translation>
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
   <source>There are too few zones to learn weights from: at least {count} are needed, and their counts must not all be 0. Buildings, population grids, points, lines, known legends and fixed class weights are still used.</source>
   <translation>Il y a trop peu de zones pour apprendre des poids : il en faut au moins {count}, et leurs effectifs ne doivent pas être tous nuls. Les bâtiments, grilles de population, points, lignes, légendes connues et poids de classe fixes sont tout de même utilisés.</translation>
  </message>
  <message>
   <source>In {layer}, other footprints partly or wholly cover {count} of the footprints. The shared area is counted once, which leaves out {share:.1%} of the footprints' area.</source>
   <translation>Dans {layer}, d'autres emprises recouvrent en tout ou partie {count} des emprises. La surface commune est comptée une fois, ce qui écarte {share:.1%} de la surface des emprises.</translation>
  </message>
  <message>
   <source>{layer} may not be {legend}: the counts are densest in a class that this legend treats as uninhabited water. If it is another product, set {parameter} to None.</source>
   <translation>{layer} n'est peut-être pas {legend} : les effectifs sont les plus denses dans une classe que cette légende traite comme de l'eau inhabitée. Si c'est un autre produit, réglez {parameter} sur Aucune.</translation>
  </message>
  <message>
   <source>{layer} is empty in zones that hold {share:.0%} of the count, so those zones are treated as unmapped. If it covers only part of a zone, that part is overestimated.</source>
   <translation>{layer} est vide dans des zones qui contiennent {share:.0%} de l'effectif : ces zones sont donc tenues pour non cartographiées. Si elle ne couvre qu'une partie d'une zone, cette partie est surestimée.</translation>
  </message>
  <message>
   <source>Some zones have a count, but contain only water, uninhabited areas or weights of 0. To preserve their totals, they are given uniform weights: {features}.</source>
   <translation>Certaines zones ont un effectif, mais ne contiennent que de l'eau, des espaces inhabités ou des poids nuls. Pour conserver leurs totaux, elles reçoivent des poids uniformes : {features}.</translation>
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
   <source>The default cells of {size} m are too coarse for the detail in {layer}, because a finer grid would be slow. Set {parameter} to {needed} m to use all its detail.</source>
   <translation>Les cellules par défaut de {size} m sont trop grossières pour le détail de {layer}, car une grille plus fine serait lente. Réglez {parameter} sur {needed} m pour utiliser tout ce détail.</translation>
  </message>
  <message>
   <source>The default cells of {size} m are too coarse for the detail in {layer}, because a finer grid would be slow. Set {parameter} to {needed} m, the smallest size that the grid's limit allows, to use more of its detail.</source>
   <translation>Les cellules par défaut de {size} m sont trop grossières pour le détail de {layer}, car une grille plus fine serait lente. Réglez {parameter} sur {needed} m, la plus petite taille que permet la limite de la grille, pour en utiliser davantage.</translation>
  </message>
  <message>
   <source>A cell size of {size} m would make {cells} million cells, and the limit is {limit} million. A cell size of {fitting} m would fit.</source>
   <translation>Une taille de cellule de {size} m ferait {cells} millions de cellules, et la limite est de {limit} millions. Une taille de {fitting} m conviendrait.</translation>
  </message>
  <message>
   <source>Some zones are smaller or thinner than a cell and hold no cell centre: {features}. Their means appear only in cells that belong to no other zone. A smaller cell size would resolve them.</source>
   <translation>Certaines zones sont plus petites ou plus étroites qu'une cellule et ne contiennent aucun centre de cellule : {features}. Leurs moyennes n'apparaissent que dans les cellules qui n'appartiennent à aucune autre zone. Une taille de cellule plus petite permettrait de les représenter.</translation>
  </message>
  <message>
   <source>Some zones overlap or are duplicates: {features}. A shared cell counts only toward the mean of the smallest of them. That matters little for a sliver, but a zone with no cell of its own has no effect on the surface.</source>
   <translation>Certaines zones se chevauchent ou sont en double : {features}. Une cellule partagée ne compte que dans la moyenne de la plus petite. Cela importe peu pour un liseré, mais une zone sans cellule propre n'a aucun effet sur la surface.</translation>
  </message>
  <message>
   <source>Some zones are smaller or thinner than a cell and hold no cell centre: {features}. Their count of {count} is assigned, unsmoothed, to the cells that they overlap. A smaller cell size would resolve them.</source>
   <translation>Certaines zones sont plus petites ou plus étroites qu'une cellule et ne contiennent aucun centre de cellule : {features}. Leur effectif de {count} est attribué, sans lissage, aux cellules qu'elles chevauchent. Une taille de cellule plus petite permettrait de les représenter.</translation>
  </message>
  <message>
   <source>Some zones overlap, are duplicates or lie hidden under others. All their counts are kept: {features}.</source>
   <translation>Certaines zones se chevauchent, sont en double ou sont cachées sous d'autres. Tous leurs effectifs sont conservés : {features}.</translation>
  </message>
  <message>
   <source>{raster} is zero throughout some zones, so it is ignored there, and they get even weights: {features}.</source>
   <translation>{raster} est nul sur toute l'étendue de certaines zones et y est donc ignoré ; elles reçoivent des poids uniformes : {features}.</translation>
  </message>
  <message>
   <source>The pycnophylactic surface is zero over most of some populated zones: {features}. This is an artefact of the smoothing, not evidence that nobody lives there. The dasymetric estimate (isopleth:dasymetric, or that choice of method) avoids it.</source>
   <translation>La surface pycnophylactique est nulle sur l'essentiel de certaines zones peuplées : {features}. C'est un artefact du lissage, et non la preuve que personne n'y vit. L'estimation dasymétrique (isopleth:dasymetric, ou ce choix de méthode) l'évite.</translation>
  </message>
  <message>
   <source>The smoothing did not converge to the tolerance: its remaining relative error is about {distance:.0e}. Zone totals are still exact.</source>
   <translation>Le lissage n'a pas convergé jusqu'à la tolérance : son erreur relative restante est d'environ {distance:.0e}. Les totaux par zone restent exacts.</translation>
  </message>
  <message>
   <source>Kriging can handle at most {limit} zones, and there are {count}. Use Pycnophylactic interpolation, or split the layer.</source>
   <translation>Le krigeage traite au plus {limit} zones, et il y en a {count}. Utilisez l'interpolation pycnophylactique, ou divisez la couche.</translation>
  </message>
  <message>
   <source>Kriging can handle at most {limit} cells, and this grid has {count}. Use a larger cell size.</source>
   <translation>Le krigeage traite au plus {limit} cellules, et cette grille en a {count}. Utilisez une taille de cellule plus grande.</translation>
  </message>
  <message>
   <source>Kriging can handle at most {limit} zones and cells with known points in total, and there are {count}. Use fewer points, or a larger cell size.</source>
   <translation>Le krigeage traite au plus {limit} zones et cellules à points connus au total, et il y en a {count}. Utilisez moins de points, ou une taille de cellule plus grande.</translation>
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
   <source>On this grid, the number of simulations must be from 0 to {limit}, not {count}. A larger cell size allows more.</source>
   <translation>Sur cette grille, le nombre de simulations doit aller de 0 à {limit}, et non valoir {count}. Une taille de cellule plus grande en permet davantage.</translation>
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
   <source>These densities are too skewed for the linear scale, so the standard deviation and the simulations understate the uncertainty in dense places and overstate it elsewhere. If no count is negative, set {parameter} to logarithmic.</source>
   <translation>Ces densités sont trop asymétriques pour l'échelle linéaire : l'écart type et les simulations sous-estiment l'incertitude dans les lieux denses et la surestiment ailleurs. Si aucun effectif n'est négatif, réglez {parameter} sur logarithmique.</translation>
  </message>
  <message>
   <source>These means are too skewed for the linear scale, which assumes the same uncertainty everywhere. If no mean is negative, set {parameter} to logarithmic.</source>
   <translation>Ces moyennes sont trop asymétriques pour l'échelle linéaire, qui suppose la même incertitude partout. Si aucune moyenne n'est négative, réglez {parameter} sur logarithmique.</translation>
  </message>
  <message>
   <source>Cells fixed by points: {count}. That is too few to use in fitting the variogram.</source>
   <translation>Cellules fixées par des points : {count}. C'est trop peu pour servir à ajuster le variogramme.</translation>
  </message>
  <message>
   <source>Cells fixed by points: {count}. The variogram was fitted to both the points and the zones.</source>
   <translation>Cellules fixées par des points : {count}. Le variogramme a été ajusté à la fois aux points et aux zones.</translation>
  </message>
  <message>
   <source>{parameter} does not overlap any zone with a value. Check that both have the right CRS.</source>
   <translation>Aucun point de {parameter} ne se trouve dans une zone dotée d'une valeur. Vérifiez que les deux ont le bon SCR.</translation>
  </message>
  <message>
   <source>Some points share their cell with a zone that is smaller than a cell, and whose count exceeds what the point's value allows: {features}. Use a smaller cell size, or remove those points.</source>
   <translation>Certains points partagent leur cellule avec une zone plus petite qu'une cellule, dont l'effectif dépasse ce que permet la valeur du point : {features}. Utilisez une taille de cellule plus petite, ou retirez ces points.</translation>
  </message>
  <message>
   <source>Some points have negative values: {features}. To allow them, use the linear scale and turn on {parameter}.</source>
   <translation>Certains points ont des valeurs négatives : {features}. Pour les admettre, utilisez l'échelle linéaire et activez {parameter}.</translation>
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
   <source>The margins in {field} are far smaller than is usual for a survey. Check that they are the margins of the count, and not of a share or a percentage.</source>
   <translation>Les marges de {field} sont bien plus petites que d'ordinaire pour une enquête. Vérifiez que ce sont les marges de l'effectif, et non d'une part ou d'un pourcentage.</translation>
  </message>
  <message>
   <source>Some zones have no margin of error, or a margin of 0 on an estimate of 0% or 100%. They were given the typical margin of similar zones: {features}.</source>
   <translation>Certaines zones n'ont pas de marge d'erreur, ou une marge de 0 pour une estimation de 0 % ou de 100 %. Elles ont reçu la marge typique des zones semblables : {features}.</translation>
  </message>
  <message>
   <source>The rates vary no more than would be expected by chance, so the risk is flat across the map.</source>
   <translation>Les taux ne varient pas plus qu'on ne l'attendrait du hasard : le risque est donc uniforme sur la carte.</translation>
  </message>
  <message>
   <source>The rates vary no more than would be expected by chance, so the true risk may be the same everywhere. Check the probability of a raised risk before interpreting any pattern.</source>
   <translation>Les taux ne varient pas plus qu'on ne l'attendrait du hasard : le vrai risque est peut-être le même partout. Consultez la probabilité d'un risque accru avant d'interpréter une structure.</translation>
  </message>
  <message>
   <source>Some zones have no population at risk: {features}. Their standard deviation, interval and probability are NULL, and their risk is only the mean of the raster's cells there.</source>
   <translation>Certaines zones n'ont pas de population à risque : {features}. Leur écart type, leur intervalle et leur probabilité sont NULL, et leur risque n'est que la moyenne des cellules du raster à cet endroit.</translation>
  </message>
  <message>
   <source>Some zones are outliers, with far more or fewer cases than their smoothed risk predicts: {features}. The map smooths that difference away. Check their data, and report their raw rates too.</source>
   <translation>Certaines zones sont atypiques, avec bien plus ou bien moins de cas que ne le prévoit leur risque lissé : {features}. La carte efface cet écart. Vérifiez leurs données, et indiquez aussi leurs taux bruts.</translation>
  </message>
  <message>
   <source>These covariates need at least {needed} populated zones, but the layer has only {count}.</source>
   <translation>Ces covariables exigent au moins {needed} zones peuplées, mais la couche n'en a que {count}.</translation>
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
   <source>Every estimate above zero has a margin of error that is zero or missing. Check the field of margins.</source>
   <translation>Toutes les estimations supérieures à zéro ont une marge d'erreur nulle ou manquante. Vérifiez le champ des marges.</translation>
  </message>
  <message>
   <source>There are no cases, so there is no risk to map.</source>
   <translation>Il n'y a aucun cas, donc aucun risque à cartographier.</translation>
  </message>
  <message>
   <source>Outlines within {gap} of each other are treated as a shared border.</source>
   <translation>Les contours distants de moins de {gap} sont traités comme une frontière commune.</translation>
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
   <source>Dots drawn for {fields}: {dots}, each standing for {value}. The total count is {total}.</source>
   <translation>Points tracés pour {fields} : {dots}, représentant chacun {value}. L'effectif total est de {total}.</translation>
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
   <source>The weights of the ancillary layers are learned from {field}.</source>
   <translation>Les poids des couches auxiliaires sont appris à partir de {field}.</translation>
  </message>
  <message>
   <source>No zone has a value in every field.</source>
   <translation>Aucune zone n'a de valeur dans tous les champs.</translation>
  </message>
  <message>
   <source>A count of {count} in {field} is left out, because its zones have no value in another chosen field.</source>
   <translation>Un effectif de {count} dans {field} est écarté, car ses zones n'ont pas de valeur dans un autre champ choisi.</translation>
  </message>
  <message>
   <source>Some zones reach no other zone, even at the span of {span}, so their index uses only their own values: {features}.</source>
   <translation>Certaines zones n'atteignent aucune autre zone, même à la portée de {span}, donc leur indice ne repose que sur leurs propres valeurs : {features}.</translation>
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
   <source>A count of {count} in {layer} is left out, as it lies off the globe or cannot be transformed to the grid's CRS.</source>
   <translation>Un effectif de {count} dans {layer} est écarté, car il est hors du globe ou ne peut pas être transformé dans le SCR de la grille.</translation>
  </message>
  <message>
   <source>{parameter} is ignored, because only the ratio and the concentration index use it.</source>
   <translation>{parameter} est ignoré, car seuls le rapport et l'indice de concentration l'utilisent.</translation>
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
   <source>The number of spans on this grid is limited to {most}. Give fewer, or a larger cell size.</source>
   <translation>Le nombre de portées sur cette grille est limité à {most}. Donnez-en moins, ou une taille de cellule plus grande.</translation>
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
   <source>The decay exponent must lie between 0.1 and 20, not {value}.</source>
   <translation>L'exposant de la distance doit être compris entre 0,1 et 20, et non {value}.</translation>
  </message>
  <message>
   <source>{layer} holds an infinite value.</source>
   <translation>{layer} contient une valeur infinie.</translation>
  </message>
  <message>
   <source>{layer} cannot be transformed to the grid's CRS. Check both CRSs.</source>
   <translation>{layer} ne peut pas être transformé dans le SCR de la grille. Vérifiez les deux SCR.</translation>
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
   <source>The minimum span for this input is {span}.</source>
   <translation>La portée minimale pour ces données est de {span}.</translation>
  </message>
  <message>
   <source>A span of {span} is below the minimum span of {minimum}. Its map shows the zoning as much as the data: other zones would give another map.</source>
   <translation>Une portée de {span} est inférieure à la portée minimale de {minimum}. Sa carte montre le découpage autant que les données : d'autres zones donneraient une autre carte.</translation>
  </message>
  <message>
   <source>{parameter} has no effect, because it separates no cells within the zones. Check that it crosses the zones, and that both layers have the right CRS.</source>
   <translation>{parameter} est sans effet, car il ne sépare aucune cellule dans les zones. Vérifiez qu'il traverse les zones, et que les deux couches ont le bon SCR.</translation>
  </message>
  <message>
   <source>Pairs of neighbouring cells separated by barriers: {pairs}. Areas cut off completely, and treated as islands: {parts}.</source>
   <translation>Paires de cellules voisines séparées par des barrières : {pairs}. Secteurs entièrement isolés, et traités comme des îles : {parts}.</translation>
  </message>
  <message>
   <source>{parameter} is below the value of some zones, so no surface can reproduce them without exceeding it: {features}. The highest value is {highest}.</source>
   <translation>{parameter} est inférieur à la valeur de certaines zones : aucune surface ne peut les reproduire sans le dépasser : {features}. La valeur la plus élevée est {highest}.</translation>
  </message>
  <message>
   <source>{message} On this grid, the densest zone needs a maximum that is at least {factor} times as high. A zone's count must fit in the cells whose centres it contains, so if it nearly fits, try a smaller cell size.</source>
   <translation>{message} Sur cette grille, la zone la plus dense exige un maximum au moins {factor} fois plus élevé. L'effectif d'une zone doit tenir dans les cellules dont elle contient le centre ; s'il y tient presque, essayez une taille de cellule plus petite.</translation>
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
   <source>{layer} covers most of the zones, so its polygons were read as land, and their outline as the coast.</source>
   <translation>{layer} couvre la majeure partie des zones : ses polygones ont donc été lus comme des terres, et leur contour comme la côte.</translation>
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
   <source>{parameter} is not set, so the points' convex hull was used, widened by half the typical distance between points.</source>
   <translation>{parameter} n'est pas défini : l'enveloppe convexe des points a donc été utilisée, élargie de la moitié de la distance habituelle entre les points.</translation>
  </message>
  <message>
   <source>{means} cannot be combined with {denominator}, because an average is already a ratio. For a mean per person, give each zone's total with the denominator, or give a population surface as {weights}.</source>
   <translation>{means} ne peut pas être combiné avec {denominator}, car une moyenne est déjà un rapport. Pour une moyenne par personne, indiquez le total de chaque zone avec le dénominateur, ou une surface de population comme {weights}.</translation>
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
   <source>The number of edges ({edges}) does not fit the number of bins ({bins}). Give each bin's lower edge, such as 0, 10, 25, 50, and the top bin's upper edge if it has one.</source>
   <translation>Le nombre de bornes ({edges}) ne correspond pas au nombre de classes ({bins}). Donnez la borne inférieure de chaque classe, comme 0, 10, 25, 50, et la borne supérieure de la dernière si elle en a une.</translation>
  </message>
  <message>
   <source>The edges of the bins must increase, and be in the same order as the bins.</source>
   <translation>Les bornes des classes doivent être croissantes, et dans le même ordre que les classes.</translation>
  </message>
  <message>
   <source>Some medians lie in the open top bin. They are given as its lower edge, {edge:.12g}, and may be far higher: {features}.</source>
   <translation>Certaines médianes tombent dans la dernière classe, qui est ouverte. Elles valent sa borne inférieure, {edge:.12g}, et peuvent être bien plus hautes : {features}.</translation>
  </message>
  <message>
   <source>Dasymetric with ancillary layers</source>
   <translation>Dasymétrique avec couches auxiliaires</translation>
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
   <source>Counts are divided in proportion to {layer}. The ancillary layers apply only to source zones in which it has no weight.</source>
   <translation>Les effectifs sont répartis en proportion de {layer}. Les couches auxiliaires ne s'appliquent qu'aux zones sources où elle n'a aucun poids.</translation>
  </message>
  <message>
   <source>Within each zone, every field is distributed like {field}, which has the largest total. To choose another count, set {parameter}.</source>
   <translation>Dans chaque zone, chaque champ est réparti comme {field}, qui a le plus grand total. Pour choisir un autre effectif, renseignez {parameter}.</translation>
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
   <source>Some polygons of {layer} overlap others, and the shared area is counted once: {features}. To count each in full, give its area as {field}.</source>
   <translation>Certains polygones de {layer} en chevauchent d'autres, et la surface commune est comptée une fois : {features}. Pour compter chacun en entier, donnez sa surface comme {field}.</translation>
  </message>
  <message>
   <source>Some polygons of {layer} overlap others, and each keeps its whole weight: {features}. If they are duplicates, remove them.</source>
   <translation>Certains polygones de {layer} en chevauchent d'autres, et chacun garde tout son poids : {features}. Si ce sont des doublons, supprimez-les.</translation>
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
   <source>Dasymetric estimate</source>
   <translation>Estimation dasymétrique</translation>
  </message>
  <message>
   <source>Weights for {layer} cannot be learned from negative counts. Remove the ancillary layers, or interpolate those counts in a separate run.</source>
   <translation>Les poids de {layer} ne peuvent pas être appris d'effectifs négatifs. Retirez les couches auxiliaires, ou interpolez ces effectifs à part.</translation>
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
   <source>{margin} is a margin of error whose estimate is not among the chosen fields, so it is combined as a plain root sum of squares. That overstates it for a mean, or where estimates are 0. Choose its estimate too.</source>
   <translation>{margin} est une marge d'erreur dont l'estimation n'est pas parmi les champs choisis : elle est donc combinée par simple racine de la somme des carrés. Cela la surestime pour une moyenne, ou là où les estimations valent 0. Choisissez aussi son estimation.</translation>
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
   <source>{field} has no value in some sources: {sources}. The result is therefore incomplete or NULL in the targets that overlap them: {targets}.</source>
   <translation>{field} n'a pas de valeur dans certaines zones sources : {sources}. Le résultat est donc incomplet ou NULL dans les cibles qui les recouvrent : {targets}.</translation>
  </message>
  <message>
   <source>{field} has no value in some sources: {sources}. No target overlaps them, but the sources' total leaves them out.</source>
   <translation>{field} n'a pas de valeur dans certaines sources : {sources}. Aucune cible ne les recouvre, mais le total des sources les omet.</translation>
  </message>
  <message>
   <source>{field} exceeds {whole} in some sources, so it is not a subgroup of it: {features}. Its percentage is treated as a ratio, and may be over 100.</source>
   <translation>{field} dépasse {whole} dans certaines zones sources, et n'en est donc pas un sous-groupe : {features}. Son pourcentage est traité comme un rapport, et peut dépasser 100.</translation>
  </message>
  <message>
   <source>The denominator {field} has no margin of error, so it is taken as exact. If it has one, choose that in {parameter}.</source>
   <translation>Le dénominateur {field} n'a pas de marge d'erreur ; il est donc tenu pour exact. S'il en a une, choisissez-la dans {parameter}.</translation>
  </message>
  <message>
   <source>The sources cover less than {percent}% of some targets: {features}. Nothing is counted in the rest of such a target, so check its field 'covered', or use sources that cover it.</source>
   <translation>Les zones sources couvrent moins de {percent} % de certaines cibles : {features}. Rien n'est compté dans le reste d'une telle cible : vérifiez son champ 'covered', ou utilisez des sources qui la couvrent.</translation>
  </message>
  <message>
   <source>{parameter} moved {count} in {field} into the targets, from the parts of the sources that lie outside them.</source>
   <translation>{parameter} a déplacé {count} de {field} vers les cibles, depuis les parties des sources situées en dehors d'elles.</translation>
  </message>
  <message>
   <source>{parameter} gave the targets the whole count of some sources that lie well outside them, with as little as {percent}% inside: {features}. Those targets may be greatly overestimated. Leave out such sources, or turn the option off.</source>
   <translation>{parameter} a donné aux cibles tout l'effectif de certaines sources situées largement en dehors, avec parfois {percent} % seulement à l'intérieur : {features}. Ces cibles peuvent être très surestimées. Écartez ces sources, ou désactivez l'option.</translation>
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
   <source>Of {total} in {field}, a count of {count} lies in no target.</source>
   <translation>Sur {total} dans {field}, un effectif de {count} ne se trouve dans aucune cible.</translation>
  </message>
  <message>
   <source>{part} is a part of {whole} in every source, but the parts exceed it or do not add up to it in {count} of the targets, because each field was distributed separately. To distribute them alike, set {parameter}.</source>
   <translation>{part} est une partie de {whole} dans chaque source, mais les parties le dépassent ou n'en font pas la somme dans {count} des cibles, car chaque champ a été réparti à part. Pour les répartir de la même façon, renseignez {parameter}.</translation>
  </message>
  <message>
   <source>Rounding preserved every total, but in some targets these fields no longer agree with the sum of their parts: {fields}.</source>
   <translation>L'arrondi a conservé chaque total, mais dans certaines cibles ces champs ne concordent plus avec la somme de leurs parties : {fields}.</translation>
  </message>
  <message>
   <source>Set either {field} or {similar}, but not both. A related count already shows how the targets' populations differ.</source>
   <translation>Renseignez {field} ou {similar}, mais pas les deux. Un effectif apparenté montre déjà en quoi les populations des cibles diffèrent.</translation>
  </message>
  <message>
   <source>{field} is 0 or missing in every target, so the counts cannot be divided in proportion to it.</source>
   <translation>{field} vaut 0 ou manque dans toutes les cibles : les effectifs ne peuvent donc pas être répartis en proportion.</translation>
  </message>
  <message>
   <source>{parameter} is meant for targets that do not overlap. It has little or no effect, and the estimates need not add up, in the sources where they do overlap: {features}.</source>
   <translation>{parameter} est prévu pour des cibles qui ne se chevauchent pas. Son effet est faible ou nul, et les estimations peuvent ne pas faire le total, dans les sources où elles se chevauchent : {features}.</translation>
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
   <source>{parameter} is ignored for a pooled rate, because there is no population outside the zones.</source>
   <translation>{parameter} est ignoré pour un taux mutualisé, car il n'y a pas de population hors des zones.</translation>
  </message>
  <message>
   <source>The smoothing distance is {distance} m, about one and a half times the width of the median zone. Set {parameter} to choose another.</source>
   <translation>La distance de lissage est de {distance} m, soit environ une fois et demie la largeur de la zone médiane. Réglez {parameter} pour en choisir une autre.</translation>
  </message>
  <message>
   <source>The smoothing distance is under three cells, so the result is smoother and less accurate than requested. Use a smaller cell size, or turn on {parameter}.</source>
   <translation>La distance de lissage est inférieure à trois cellules : le résultat est donc plus lisse et moins précis que demandé. Utilisez une taille de cellule plus petite, ou activez {parameter}.</translation>
  </message>
  <message>
   <source>Some zones overlap or are duplicates, so their values were averaged where they overlap: {features}.</source>
   <translation>Certaines zones se chevauchent ou sont en double : leurs valeurs ont donc été moyennées là où elles se chevauchent : {features}.</translation>
  </message>
  <message>
   <source>Some zones take up to {percent}% of their smoothed value from the value assumed outside the zones: {features}. To avoid this edge effect, set {parameter} to ignored.</source>
   <translation>Certaines zones tirent jusqu'à {percent} % de leur valeur lissée de la valeur supposée hors des zones : {features}. Pour éviter cet effet de bord, réglez {parameter} sur ignoré.</translation>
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
   <source>{parameter} can be applied to at most {limit} cells, and this raster has {count}. Resample it first; cells of up to a third of the smoothing distance lose no detail.</source>
   <translation>{parameter} s'applique à {limit} cellules au plus, et ce raster en a {count}. Rééchantillonnez-le d'abord ; des cellules allant jusqu'au tiers de la distance de lissage ne perdent aucun détail.</translation>
  </message>
  <message>
   <source>Set {parameter}: try {h} m.</source>
   <translation>Réglez {parameter} : essayez {h} m.</translation>
  </message>
  <message>
   <source>{layer} contains only NoData cells.</source>
   <translation>{layer} ne contient que des cellules NoData.</translation>
  </message>
  <message>
   <source>There would be {count} regions, and the limit is {limit}. Set {parameter}, or a longer smoothing distance.</source>
   <translation>Il y aurait {count} régions, et la limite est de {limit}. Réglez {parameter}, ou allongez la distance de lissage.</translation>
  </message>
  <message>
   <source>No cluster is significant at the 5% level, so all of the regions could be due to chance.</source>
   <translation>Aucun agrégat n'est significatif au seuil de 5 % : toutes les régions pourraient être dues au hasard.</translation>
  </message>
  <message>
   <source>{parameter} must be 20 or more for any p-value to be under 0.05.</source>
   <translation>{parameter} doit valoir au moins 20 pour qu'une valeur p puisse être inférieure à 0,05.</translation>
  </message>
  <message>
   <source>The Monte Carlo test redistributed the cases at random, in proportion to the denominator (simulations: {count}).</source>
   <translation>Le test de Monte-Carlo a redistribué les cas au hasard, en proportion du dénominateur (simulations : {count}).</translation>
  </message>
  <message>
   <source>The Monte Carlo test permuted the values among the zones (simulations: {count}).</source>
   <translation>Le test de Monte-Carlo a permuté les valeurs entre les zones (simulations : {count}).</translation>
  </message>
  <message>
   <source>The values were tested as rates and not as counted cases, because they are negative, add up to less than 1, or are fractional and far above their denominators. To test cases, give whole numbers in {parameter}.</source>
   <translation>Les valeurs ont été testées comme des taux et non comme des cas dénombrés, car elles sont négatives, totalisent moins de 1, ou sont fractionnaires et très supérieures à leurs dénominateurs. Pour tester des cas, indiquez des nombres entiers dans {parameter}.</translation>
  </message>
  <message>
   <source>The values were tested as counted cases, because they are whole numbers or are plausible counts for their denominators. To test rates instead, give the rate as the value, and leave {parameter} empty.</source>
   <translation>Les valeurs ont été testées comme des cas dénombrés, car ce sont des nombres entiers ou des effectifs plausibles pour leurs dénominateurs. Pour tester plutôt des taux, indiquez le taux comme valeur et laissez {parameter} vide.</translation>
  </message>
  <message>
   <source>Neighbouring zones vary {ratio} times as much as counted cases would by chance (overdispersion), so a cluster may rest on a single zone. For survey estimates, this overstates significance: give their rate as the value, and leave {parameter} empty.</source>
   <translation>Les zones voisines varient {ratio} fois plus que des cas dénombrés ne le feraient par hasard (surdispersion) : un agrégat peut donc tenir à une seule zone. Pour des estimations d'enquête, la significativité est alors surestimée : indiquez leur taux comme valeur, et laissez {parameter} vide.</translation>
  </message>
  <message>
   <source>The exact formula would sum {count:.1e} terms, one for each cell and edge, and the limit is {limit:.0e}. Use a larger cell size, or turn the exact formula off.</source>
   <translation>La formule exacte additionnerait {count:.1e} termes, un par cellule et par arête, et la limite est de {limit:.0e}. Utilisez une taille de cellule plus grande, ou désactivez la formule exacte.</translation>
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
   <source>The table's ids are in {field}, the column that matches the most zones. To use another, set {parameter}.</source>
   <translation>Les identifiants de la table sont dans {field}, la colonne qui correspond au plus de zones. Pour en utiliser une autre, renseignez {parameter}.</translation>
  </message>
  <message>
   <source>{message} Columns that look like row numbers or ranks were ignored: {fields}.</source>
   <translation>{message} Les colonnes ressemblant à des numéros de ligne ou à des rangs ont été ignorées : {fields}.</translation>
  </message>
  <message>
   <source>{message} Check that these ids are not just row numbers.</source>
   <translation>{message} Vérifiez que ces identifiants ne sont pas de simples numéros de ligne.</translation>
  </message>
  <message>
   <source>The zones' {field} holds only row numbers, so the zones' {ours} was joined to the table's {theirs} instead. To override that, set {parameter}.</source>
   <translation>Le champ {field} des zones ne contient que des numéros de ligne ; {ours} des zones a donc été joint à {theirs} de la table. Pour changer cela, renseignez {parameter}.</translation>
  </message>
  <message>
   <source>The join is on what look like row numbers, but both sides have another id: {ours} in the zones and {theirs} in the table. By that id, some rows belong to other zones, {count} in all. Choose those two fields as the ids.</source>
   <translation>La jointure semble porter sur des numéros de ligne, mais les deux côtés ont un autre identifiant : {ours} dans les zones et {theirs} dans la table. D'après lui, des lignes appartiennent à d'autres zones, {count} en tout. Choisissez ces deux champs comme identifiants.</translation>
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
   <source>Ids matched after ignoring {difference}, {count} in all, such as {row} in the table and {zone} in the zones.</source>
   <translation>Des identifiants ont été appariés en ignorant une différence ({difference}), {count} en tout, comme {row} dans la table et {zone} dans les zones.</translation>
  </message>
  <message>
   <source>Some ids are ambiguous, since each fits several zones, and were not joined: {ids}. Write them exactly as the zones do.</source>
   <translation>Des identifiants sont ambigus, car chacun correspond à plusieurs zones, et n'ont pas été joints : {ids}. Écrivez-les exactement comme dans les zones.</translation>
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
   <source>The table's total of {field} is {stated}, but its rows add up to {found}. Check for missing or repeated rows.</source>
   <translation>Le total de {field} dans la table est {stated}, mais la somme de ses lignes est {found}. Cherchez des lignes manquantes ou répétées.</translation>
  </message>
  <message>
   <source>Rows: {rows} (joined: {matched}, totals: {totals}, unmatched: {lost}). Zones: {zones} (with no row: {bare}).</source>
   <translation>Lignes : {rows} (jointes : {matched}, totaux : {totals}, sans correspondance : {lost}). Zones : {zones} (sans ligne : {bare}).</translation>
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
   <source>Some directly standardised rates are less precise than a rate based on {fewest} cases, and should be marked as unreliable: {ids}.</source>
   <translation>Certains taux standardisés directs sont moins précis qu'un taux fondé sur {fewest} cas, et devraient être signalés comme peu fiables : {ids}.</translation>
  </message>
  <message>
   <source>A directly standardised rate needs the counts of every stratum, so it is NULL in the zones with suppressed or absent rows: {ids}. Ask the publisher for broader strata or more years.</source>
   <translation>Un taux standardisé direct exige les effectifs de chaque strate ; il est donc NULL dans les zones à lignes secrétisées ou absentes : {ids}. Demandez au producteur des strates plus larges ou davantage d'années.</translation>
  </message>
  <message>
   <source>Some zones have no population in a stratum, which therefore adds nothing to their directly standardised rate: {ids}. At the overall rates, it would add under {percent}%. To avoid this, choose fewer fields in {parameter}.</source>
   <translation>Certaines zones n'ont pas de population dans une strate, qui n'ajoute donc rien à leur taux standardisé direct : {ids}. Aux taux globaux, elle ajouterait moins de {percent} %. Pour l'éviter, choisissez moins de champs dans {parameter}.</translation>
  </message>
  <message>
   <source>Some zones have no population in a stratum, so their directly standardised rates are too low, by up to {percent}%, and get no interval: {ids}. Use broader classes, or fewer fields in {parameter}.</source>
   <translation>Certaines zones n'ont personne dans une strate ; leurs taux standardisés directs sont donc trop bas, de {percent} % au plus, et n'ont pas d'intervalle : {ids}. Utilisez des classes plus larges, ou moins de champs dans {parameter}.</translation>
  </message>
  <message>
   <source>Some zones have no population in a stratum that their directly standardised rate needs, so the rate is NULL: {ids}. Use broader classes, or fewer fields in {parameter}.</source>
   <translation>Certaines zones n'ont personne dans une strate nécessaire à leur taux standardisé direct, qui est donc NULL : {ids}. Utilisez des classes plus larges, ou moins de champs dans {parameter}.</translation>
  </message>
  <message>
   <source>The directly standardised rates are per 100,000 of both sexes, although {sex} has no cases. For rates of the other sex alone, filter the population.</source>
   <translation>Les taux standardisés directs sont pour 100 000 personnes des deux sexes, bien que {sex} n'ait aucun cas. Pour les taux du seul autre sexe, filtrez la population.</translation>
  </message>
  <message>
   <source>Some rows are suppressed or missing, {count} in all: {strata}. They are left out of both observed and expected cases (known population: {people}; known cases: {cases}). Since small counts are the ones suppressed, these zones' ratios can be badly biased.</source>
   <translation>Des lignes sont secrétisées ou manquantes, {count} en tout : {strata}. Elles sont exclues des cas observés et attendus (population connue : {people} ; cas connus : {cases}). Comme ce sont les petits effectifs qui sont secrétisés, les rapports de ces zones peuvent être très biaisés.</translation>
  </message>
  <message>
   <source>Some zones lack a row for a stratum, {count} in all: {strata}. If the table omits rows with no cases, their population is missing, and those zones' ratios are too high. Give the whole population in {parameter}.</source>
   <translation>Il manque à certaines zones la ligne d'une strate, {count} fois en tout : {strata}. Si la table omet les lignes sans cas, leurs habitants manquent, et les rapports de ces zones sont trop élevés. Donnez toute la population dans {parameter}.</translation>
  </message>
  <message>
   <source>The total cases of some zones exceed the sum of their strata, by {count} in all: {ids}. The excess is left out. If the table hides small counts, include their rows as suppressed.</source>
   <translation>Le total des cas de certaines zones dépasse la somme de leurs strates, de {count} en tout : {ids}. L'excédent est exclu. Si la table masque les petits effectifs, incluez leurs lignes comme secrétisées.</translation>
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
   <source>Some zones have cases but no row in the population table: {ids}. Their cases are left out, {count} in all.</source>
   <translation>Certaines zones ont des cas mais aucune ligne dans la table de population : {ids}. Leurs cas sont exclus, {count} en tout.</translation>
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
   <source>Each year of cases ({periods}) is compared with the population of the nearest available year ({years}). To use other years, filter the population table.</source>
   <translation>Chaque année de cas ({periods}) est comparée à la population de l'année disponible la plus proche ({years}). Pour d'autres années, filtrez la table de population.</translation>
  </message>
  <message>
   <source>The population table has no field of years, so the same population serves for each period in {field}.</source>
   <translation>La table de population n'a pas de champ d'années, donc la même population sert pour chaque période de {field}.</translation>
  </message>
  <message>
   <source>The population table lacks a row for some zones' strata, {count} in all: {strata}. They are left out of both observed and expected cases.</source>
   <translation>Il manque à la table de population la ligne de strates de certaines zones, {count} fois en tout : {strata}. Elles ne comptent ni dans les cas observés ni dans les cas attendus.</translation>
  </message>
  <message>
   <source>Some zones have a population but no row of cases, and are taken to have 0 cases: {ids}.</source>
   <translation>Certaines zones ont des habitants mais aucune ligne de cas, et comptent pour zéro cas : {ids}.</translation>
  </message>
  <message>
   <source>Several rows of one zone, stratum and period repeat its population, as rows by cause do: {rows}. Their cases are added up, and their people count once. If they are different people, add the field that tells them apart to {parameter}.</source>
   <translation>Plusieurs lignes d'une même zone, strate et période répètent sa population, comme le font les lignes par cause : {rows}. Leurs cas sont additionnés, et leurs habitants comptent une fois. S'il s'agit de personnes différentes, ajoutez le champ qui les distingue à {parameter}.</translation>
  </message>
  <message>
   <source>Rows with the same zone and stratum are added up: {rows}. To adjust for the field in which they differ, add it to {parameter}.</source>
   <translation>Les lignes d'une même zone et d'une même strate sont additionnées : {rows}. Pour ajuster sur ce qui les distingue, ajoutez ce champ à {parameter}.</translation>
  </message>
  <message>
   <source>A few zones have more rows for one stratum and period than the others do, and those are added up: {rows}. If they are two figures for the same people, such as an estimate and a census, keep only one.</source>
   <translation>Quelques zones ont plus de lignes que les autres pour une même strate et une même période, et ces lignes sont additionnées : {rows}. S’il s’agit de deux chiffres pour les mêmes personnes, tels qu’une estimation et un recensement, n’en gardez qu’un.</translation>
  </message>
  <message>
   <source>Some rows are exact copies of others. They are still added up, so their cases may count twice: {rows}. Delete any that are duplicates.</source>
   <translation>Des lignes sont des copies exactes d'autres. Elles sont tout de même additionnées, et leurs cas peuvent compter deux fois : {rows}. Supprimez les doublons éventuels.</translation>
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
   <source>The stratum {field} is taken from {other}, which has the same classes. To use another field, set {parameter}.</source>
   <translation>La strate {field} est prise dans {other}, qui a les mêmes classes. Pour utiliser un autre champ, renseignez {parameter}.</translation>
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
   <source>The standard population has no row for {levels}, where there are no cases, so the directly standardised rates leave those people out.</source>
   <translation>La population type n'a pas de ligne pour {levels}, où il n'y a aucun cas ; les taux standardisés directs excluent donc ces personnes.</translation>
  </message>
  <message>
   <source>{standard} has no number for {strata}. Add that row, with 0 if the rates are to leave it out.</source>
   <translation>{standard} n'a pas de nombre pour {strata}. Ajoutez cette ligne, avec 0 si les taux doivent l'exclure.</translation>
  </message>
  <message>
   <source>The zones have no population in {strata}, which is {percent}% of {standard}. The directly standardised rates are therefore truncated to the other strata, and cannot be compared with rates for everyone. If those strata just have no cases, add their population.</source>
   <translation>Les zones n'ont pas de population dans {strata}, soit {percent} % de {standard}. Les taux standardisés directs sont donc tronqués aux autres strates, et non comparables aux taux de toute la population. Si ces strates n'ont simplement aucun cas, ajoutez leur population.</translation>
  </message>
  <message>
   <source>{standard} is read as the shares of {field} by {strata}.</source>
   <translation>{standard} se lit comme les parts de {field} selon {strata}.</translation>
  </message>
  <message>
   <source>The standard population is not divided by {fields}, so the directly standardised rates are not adjusted for that.</source>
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
   <source>The ids, the cases and the population must be in three different fields, but {field} is given twice.</source>
   <translation>Les identifiants, les cas et la population doivent être dans des champs différents, mais {field} est donné deux fois.</translation>
  </message>
  <message>
   <source>{field} cannot be a stratum, since it holds the ids, the cases or the population. Remove it from {parameter}.</source>
   <translation>{field} ne peut pas être une strate, car il contient les identifiants, les cas ou la population. Retirez-le de {parameter}.</translation>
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
   <source>The cases in {cases} exceed the population in {people}. Check whether the two fields are swapped.</source>
   <translation>Les cas de {cases} dépassent la population de {people}. Vérifiez si les deux champs sont inversés.</translation>
  </message>
  <message>
   <source>Some rows have more cases than people: {rows}. Their cases are kept, {count} in all.</source>
   <translation>Des lignes ont plus de cas que de personnes : {rows}. Leurs cas sont conservés, {count} en tout.</translation>
  </message>
  <message>
   <source>{cases} has fractions. The intervals are valid only for counts of cases, so check that the field is not a rate.</source>
   <translation>{cases} contient des fractions. Les intervalles ne valent que pour des nombres de cas ; vérifiez que ce champ n'est pas un taux.</translation>
  </message>
  <message>
   <source>Some zones have so many suppressed or missing rows that they get NULL: {ids}. Their published cases are left out, {count} in all. Ask the publisher for broader strata or more years.</source>
   <translation>Certaines zones ont tant de lignes secrétisées ou manquantes qu'elles reçoivent NULL : {ids}. Leurs cas publiés sont exclus, {count} en tout. Demandez au producteur des strates plus larges ou davantage d'années.</translation>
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
   <source>Cases: {cases}. Strata: {strata}.</source>
   <translation>Cas : {cases}. Strates : {strata}.</translation>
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
   <source>In {field}, the rows for {levels} are totals of the other rows. They are left out, so that nobody counts twice.</source>
   <translation>Dans {field}, les lignes de {levels} sont des totaux des autres lignes. Elles sont exclues, pour que personne ne compte deux fois.</translation>
  </message>
  <message>
   <source>In {field}, the rows for {levels} seem to include other rows. They are still added up, so cases may count twice. Filter the table to keep either the total or its parts.</source>
   <translation>Dans {field}, les lignes de {levels} semblent inclure d'autres lignes. Elles sont tout de même additionnées, et des cas peuvent compter deux fois. Filtrez la table pour garder soit le total, soit ses parties.</translation>
  </message>
  <message>
   <source>Some strata have cases but no population, and so no rate: {strata}. Their cases, {count} of {total}, are left out of both observed and expected.</source>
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
   <source>Most values of {field} occur in only one zone, so it cannot serve as a stratum for comparing zones. Take it out of {parameter}.</source>
   <translation>La plupart des valeurs de {field} n'existent que dans une zone ; il ne peut donc pas servir de strate pour comparer les zones. Retirez-le de {parameter}.</translation>
  </message>
  <message>
   <source>Zones with no value in {field} are left out of that group's coverage: {features}.</source>
   <translation>Les zones sans valeur dans {field} sont exclues de la couverture de ce groupe : {features}.</translation>
  </message>
  <message>
   <source>A count of {count} in {field} is left out of the coverage, because its zones have no geometry or no value for {parameter}: {features}.</source>
   <translation>Un effectif de {count} dans {field} est exclu de la couverture, car ses zones n'ont pas de géométrie ou pas de valeur pour {parameter} : {features}.</translation>
  </message>
  <message>
   <source>A demand of {count} is left out because {table} omits its zones, so the other zones' supply per person may be too high. In the coverage, it counts as beyond every threshold.</source>
   <translation>Une demande de {count} est écartée car {table} omet ses zones ; l'offre par habitant des autres zones peut donc être trop élevée. Dans la couverture, elle compte comme au-delà de tous les seuils.</translation>
  </message>
  <message>
   <source>{parameter} is 0 in every zone, so the supply per person cannot be computed.</source>
   <translation>{parameter} vaut 0 dans toutes les zones, donc l'offre par habitant ne peut pas être calculée.</translation>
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
   <source>The span is {span}, because most people have a site within that distance and it is not below the minimum span. Set {parameter} to choose another.</source>
   <translation>La portée est de {span}, car la plupart des habitants ont un site à cette distance et elle n'est pas inférieure à la portée minimale. Réglez {parameter} pour en choisir une autre.</translation>
  </message>
  <message>
   <source>The span of {span} is short for this map. Each zone's population is spread over sample points {spacing} apart, so a site's demand is approximate, and can be 0. Check the span's unit, or select the zones of a smaller area.</source>
   <translation>La portée de {span} est courte pour cette carte. La population de chaque zone est répartie sur des points espacés de {spacing}, si bien que la demande d'un site est approximative et peut être nulle. Vérifiez l'unité de la portée, ou sélectionnez les zones d'un territoire plus petit.</translation>
  </message>
  <message>
   <source>The population with no site within {span} is {beyond} of {people} ({percent}%).</source>
   <translation>La population sans site dans un rayon de {span} est de {beyond} sur {people} ({percent} %).</translation>
  </message>
  <message>
   <source>{message} That includes {count} with no known route to any site.</source>
   <translation>{message} Ce nombre en comprend {count} sans itinéraire connu vers un site.</translation>
  </message>
  <message>
   <source>{message} That is measured from the zones' centroids. With people spread evenly over their zones, the number would be {count}.</source>
   <translation>{message} Ce nombre est mesuré depuis les centroïdes des zones. Avec des habitants répartis uniformément dans leurs zones, il serait de {count}.</translation>
  </message>
  <message>
   <source>The nearest site is measured from each zone's centroid. With the people spread evenly over their zones, {count} would have no site within {span}. Smaller zones, or points, narrow the difference.</source>
   <translation>Le trajet vers le site le plus proche est mesuré depuis le centroïde de chaque zone. Si les habitants étaient répartis uniformément dans leurs zones, {count} n'auraient aucun site dans un rayon de {span}. Des zones plus petites, ou des points, réduisent l'écart.</translation>
  </message>
  <message>
   <source>Some zones, with a total population of {count}, reach no site, so their supply per person is 0: {features}. If that is unexpected, check the span and any cutoff, roads or travel times.</source>
   <translation>Certaines zones, d'une population totale de {count}, n'atteignent aucun site, donc leur offre par habitant vaut 0 : {features}. Si c'est inattendu, vérifiez la portée et, le cas échéant, le trajet maximal, les routes ou les temps de trajet.</translation>
  </message>
  <message>
   <source>A supply of {count} is left out, because nobody reaches these sites: {features}. Check their positions, and that any roads near them join the rest.</source>
   <translation>Une offre de {count} est écartée, car personne n'atteint ces sites : {features}. Vérifiez leur position, et que les routes voisines rejoignent le reste du réseau.</translation>
  </message>
  <message>
   <source>Some sites, with a total supply of {count}, have far more supply per person than the map as a whole: {features}. If they also serve people outside the zones, add zones for those people.</source>
   <translation>Certains sites, d'une offre totale de {count}, ont bien plus d'offre par habitant que l'ensemble de la carte : {features}. S'ils desservent aussi des personnes hors des zones, ajoutez des zones pour celles-ci.</translation>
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
   <source>The share of each group with no site within {span}, highest first, is: {shares}.</source>
   <translation>La part de chaque groupe sans site dans un rayon de {span} est, de la plus forte à la plus faible : {shares}.</translation>
  </message>
  <message>
   <source>In {table}, some rows repeat an origin and destination, {count} in all. The shortest time is used.</source>
   <translation>Dans {table}, certaines lignes répètent une origine et une destination, {count} en tout. Le temps le plus court est retenu.</translation>
  </message>
  <message>
   <source>{table} seems to stop at {minutes} min, though longer journeys still have weight at this span. They are left out, so the sums are too low. Raise your router's time limit.</source>
   <translation>{table} semble s'arrêter à {minutes} min, alors que des trajets plus longs ont encore un poids à cette portée. Ils sont omis, donc les sommes sont trop faibles. Relevez la limite de temps de votre calculateur d'itinéraires.</translation>
  </message>
  <message>
   <source>{table} has no journey in both directions, and return journeys are not assumed. If it is half of a matrix, add the other half.</source>
   <translation>{table} n'a aucun trajet dans les deux sens, et les retours ne sont pas supposés. Si c'est la moitié d'une matrice, ajoutez l'autre moitié.</translation>
  </message>
  <message>
   <source>In {table}, {percent}% of the shorter journeys have no return, so rows seem to be missing. An absent pair is out of reach.</source>
   <translation>Dans {table}, {percent} % des trajets les plus courts n'ont pas de retour : il semble manquer des lignes. Une paire absente est hors d'atteinte.</translation>
  </message>
  <message>
   <source>The median journey in {table} is read as {minutes} min. If the values are hours, seconds or metres, convert them to minutes first.</source>
   <translation>Le trajet médian de {table} est lu comme {minutes} min. Si les valeurs sont des heures, des secondes ou des mètres, convertissez-les d'abord en minutes.</translation>
  </message>
  <message>
   <source>No row of {parameter} has a time between two known places.</source>
   <translation>Aucune ligne de {parameter} ne donne un temps entre deux lieux connus.</translation>
  </message>
  <message>
   <source>Travel within a zone takes 0 minutes, unless the table has a row from that zone to itself.</source>
   <translation>Un trajet à l'intérieur d'une zone dure 0 minute, sauf si la table a une ligne de cette zone vers elle-même.</translation>
  </message>
  <message>
   <source>No id in {field} matches {parameter}: the table has {theirs}, and the layer {ours}. Each row must be one journey, from a zone. Check which fields hold the origin and the destination.</source>
   <translation>Aucun identifiant de {field} ne correspond à {parameter} : la table a {theirs}, et la couche {ours}. Chaque ligne doit être un trajet, depuis une zone. Vérifiez quels champs contiennent l'origine et la destination.</translation>
  </message>
  <message>
   <source>Rows whose {field} matches no zone or site in use are left out, {count} in all: {ids}.</source>
   <translation>Les lignes dont {field} ne correspond à aucune zone ni aucun site utilisé sont écartées, {count} en tout : {ids}.</translation>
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
   <source>{percent}% of the length of {layer} has no class in {field}, and is left out as rivers, railways and the like. To use such a line, give it a class, or set {parameter} to "Every line as given".</source>
   <translation>{percent} % de la longueur de {layer} n'a pas de classe dans {field}, et est écartée comme rivières, voies ferrées et autres. Pour utiliser une telle ligne, donnez-lui une classe, ou réglez {parameter} sur « Toutes les lignes telles quelles ».</translation>
  </message>
  <message>
   <source>Field {field} holds the unknown road classes {values}, which are taken as ordinary streets.</source>
   <translation>Le champ {field} contient les classes de route inconnues {values}, qui sont prises pour des rues ordinaires.</translation>
  </message>
  <message>
   <source>According to its road classes and access tags, {percent}% of the length of {layer} is closed to this mode of travel, and is left out. Set {parameter} to choose another mode.</source>
   <translation>D'après les classes de routes et les tags d'accès, {percent} % de la longueur de {layer} est fermée à ce mode de déplacement, et est écartée. Réglez {parameter} pour en choisir un autre.</translation>
  </message>
  <message>
   <source>The speeds that are given suggest a vehicle, but {parameter} is walking, which uses footpaths and at most {speed} km/h. For a vehicle, choose cycling or driving.</source>
   <translation>Les vitesses données évoquent un véhicule, mais {parameter} est à pied, donc aussi par les sentiers et à {speed} km/h au plus. Pour un véhicule, choisissez le vélo ou la voiture.</translation>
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
   <source>{percent}% of the roads' length has no speed in {field}, so {speed} km/h is used, from {parameter}.</source>
   <translation>{percent} % de la longueur des routes n'a pas de vitesse dans {field}, donc {speed} km/h est utilisé, d'après {parameter}.</translation>
  </message>
  <message>
   <source>{message} These values are not speeds: {values}.</source>
   <translation>{message} Ces valeurs ne sont pas des vitesses : {values}.</translation>
  </message>
  <message>
   <source>{message} Set {parameter} to driving to give each road class its usual speed.</source>
   <translation>{message} Réglez {parameter} sur la voiture pour donner à chaque classe de route sa vitesse habituelle.</translation>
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
   <source>{parameter} is taken as metres. For minutes, add the unit, as in 15 min.</source>
   <translation>{parameter} est lu en mètres. Pour des minutes, ajoutez l'unité, comme dans 15 min.</translation>
  </message>
  <message>
   <source>Journeys start at each zone's centroid, with a walk to the nearest road. Anything at that same point, such as the zone's own population, has full weight.</source>
   <translation>Les trajets partent du centroïde de chaque zone, avec une marche jusqu'à la route la plus proche. Tout ce qui se trouve en ce même point, comme la population de la zone, a un poids entier.</translation>
  </message>
  <message>
   <source>{parameter} has no lines.</source>
   <translation>{parameter} n'a pas de lignes.</translation>
  </message>
  <message>
   <source>In {layer}, features with no line geometry are left out, {count} in all.</source>
   <translation>Dans {layer}, les entités sans géométrie linéaire sont écartées, {count} en tout.</translation>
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
   <source>Some lines of {layer} cross at different levels, according to their Z values or their layer, bridge and tunnel tags. They are not joined at those shared vertices, {count} in all. To join them, drop the Z values or those fields.</source>
   <translation>Certaines lignes de {layer} se croisent à des niveaux différents, d'après leurs valeurs Z ou leurs tags layer, bridge et tunnel. Elles ne sont pas reliées à ces sommets communs, {count} en tout. Pour les relier, supprimez les valeurs Z ou ces champs.</translation>
  </message>
  <message>
   <source>The lines of {layer} mostly meet without sharing a vertex, so nobody can turn there, and far too little is in reach. Run Snap geometries to layer (native:snapgeometries) with a tolerance of up to a metre, and then Split with lines (native:splitwithlines). In each, choose the roads as both layers.</source>
   <translation>Les lignes de {layer} se rencontrent surtout sans sommet commun : personne ne peut y tourner, et bien trop peu est à portée. Lancez Accrocher les géométries à la couche (native:snapgeometries) avec une tolérance d'un mètre au plus, puis Couper avec des lignes (native:splitwithlines). Chaque fois, prenez les routes pour les deux couches.</translation>
  </message>
  <message>
   <source>{percent}% of the length of {layer} lies in small pieces that join no other road. They are ignored where a larger network is near.</source>
   <translation>{percent} % de la longueur de {layer} est en petits tronçons qui ne rejoignent aucune autre route. Ils sont ignorés là où un réseau plus grand est proche.</translation>
  </message>
  <message>
   <source>In {layer}, some places lie far from any road, up to {distance}. The walk to the road is added to their journeys: {features}. Check that the roads cover the whole area.</source>
   <translation>Dans {layer}, certains lieux sont loin de toute route, jusqu'à {distance}. La marche jusqu'à la route est ajoutée à leurs trajets : {features}. Vérifiez que les routes couvrent tout le territoire.</translation>
  </message>
  <message>
   <source>The numbers in {field} are taken as km/h, though its name suggests another unit. Convert them first: 1 mph is 1.609 km/h. Text such as 30 mph is read too.</source>
   <translation>Les nombres de {field} sont pris en km/h, bien que son nom évoque une autre unité. Convertissez-les d'abord : 1 mph vaut 1,609 km/h. Un texte comme 30 mph est lu aussi.</translation>
  </message>
  <message>
   <source>Field {field} holds unknown directions, which are read as two-way: {values}. For one-way, write yes, or -1 if it is against the line's direction.</source>
   <translation>Le champ {field} contient des sens inconnus, lus comme double sens : {values}. Pour un sens unique, écrivez yes, ou -1 s'il est contraire au sens de la ligne.</translation>
  </message>
  <message>
   <source>In {field}, F is read as one-way along the line and T as one-way against it. If they mean false and true, replace them with no and yes.</source>
   <translation>Dans {field}, F est lu comme sens unique le long de la ligne et T comme sens unique inverse. S'ils signifient faux et vrai, remplacez-les par no et yes.</translation>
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
   <source>{parameter} is so long that the run would take about {minutes} minutes. Use at most {fitting} with this distance decay function, or {circular} with the circular one.</source>
   <translation>{parameter} est si grand que le calcul prendrait environ {minutes} minutes. Utilisez au plus {fitting} avec cette fonction de décroissance, ou {circular} avec la fonction circulaire.</translation>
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

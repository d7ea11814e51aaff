<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
 <!-- Machine-translated. Corrections are welcome. -->
 <context>
  <name>Isopleth</name>
  <message>
   <source>Supply per person</source>
   <translation>Angebot je Person</translation>
  </message>
  <message>
   <source>accessibility,2SFCA,E2SFCA,floating catchment,travel time,network,doctors,schools,jobs,nearest,closest facility,coverage,Gini,equity</source>
   <translation>Erreichbarkeit,2SFCA,E2SFCA,gleitendes Einzugsgebiet,Reisezeit,Netz,Ärzte,Schulen,Arbeitsplätze,nächster Standort,nächste Einrichtung,Abdeckung,Gini,Gerechtigkeit</translation>
  </message>
  <message>
   <source>Measures spatial accessibility: who is far from the nearest site, and how many doctors, school places or jobs there are per person.</source>
   <translation>Misst die räumliche Erreichbarkeit: wer weit vom nächsten Standort wohnt und wie viele Ärzte, Schulplätze oder Arbeitsplätze es je Person gibt.</translation>
  </message>
  <message>
   <source>The two-step floating catchment area method (2SFCA) shares each site's supply among the people who can reach it, and adds up each zone's shares. The map is red where supply is low, and hatched where there is no site within the span.</source>
   <translation>Die zweistufige Methode gleitender Einzugsgebiete (2SFCA) teilt das Angebot jedes Standorts unter allen auf, die ihn erreichen, und summiert die Anteile jeder Zone. Die Karte ist rot, wo das Angebot gering ist, und schraffiert, wo kein Standort innerhalb der Reichweite liegt.</translation>
  </message>
  <message>
   <source>Journeys are measured in a straight line or along your roads, or are read from a table of travel times.</source>
   <translation>Die Wege werden in Luftlinie oder entlang Ihrer Straßen gemessen oder aus einer Reisezeittabelle gelesen.</translation>
  </message>
  <message>
   <source>The coverage threshold, at which a site's weight also halves (or ends, if circular), such as 2 km. Default: 15 min with roads or a table, otherwise a distance that covers most people.</source>
   <translation>Die Schwelle der Abdeckung, bei der sich auch das Gewicht eines Standorts halbiert (oder bei der Kreisfunktion endet), etwa 2 km. Vorgabe: 15 min mit Straßen oder Tabelle, sonst eine Entfernung, die die meisten Menschen abdeckt.</translation>
  </message>
  <message>
   <source>Where people live: polygons, or points such as addresses, in any CRS.</source>
   <translation>Wo die Menschen wohnen: Polygone oder Punkte wie Adressen, in beliebigem KBS.</translation>
  </message>
  <message>
   <source>The longest journey that counts towards the supply per person, such as 30 min or 5 km. It must be a time if the span is. It does not limit the search for the nearest site.</source>
   <translation>Der längste Weg, der zum Angebot je Person beiträgt, etwa 30 min oder 5 km. Er muss eine Zeit sein, wenn die Reichweite eine ist. Die Suche nach dem nächsten Standort begrenzt er nicht.</translation>
  </message>
  <message>
   <source>Further counts, such as children, for which the coverage is given too.</source>
   <translation>Weitere Anzahlen, etwa Kinder, für die ebenfalls die Abdeckung angegeben wird.</translation>
  </message>
  <message>
   <source>The facilities, such as clinics or schools, as points or polygons. They may be the zones themselves.</source>
   <translation>Die Einrichtungen, etwa Praxen oder Schulen, als Punkte oder Polygone. Es dürfen die Zonen selbst sein.</translation>
  </message>
  <message>
   <source>Each site's capacity, such as its doctors, places or jobs. Sites with 0 are ignored. Default: 1 for each site.</source>
   <translation>Die Kapazität jedes Standorts, etwa Ärzte, Plätze oder Stellen. Standorte mit 0 werden ignoriert. Vorgabe: 1 je Standort.</translation>
  </message>
  <message>
   <source>The field that identifies the sites in nearest_id and in a table of travel times. Default: with a table, the field named like the zones' id; otherwise a name, an id or the feature id.</source>
   <translation>Das Feld, das die Standorte in nearest_id und in einer Reisezeittabelle bezeichnet. Vorgabe: mit Tabelle das Feld, das wie die ID der Zonen heißt; sonst ein Name, eine ID oder die Objekt-ID.</translation>
  </message>
  <message>
   <source>Zones</source>
   <translation>Zonen</translation>
  </message>
  <message>
   <source>Demand</source>
   <translation>Nachfrage</translation>
  </message>
  <message>
   <source>The people who need the supply.</source>
   <translation>Die Menschen, die das Angebot brauchen.</translation>
  </message>
  <message>
   <source>Sites</source>
   <translation>Standorte</translation>
  </message>
  <message>
   <source>Supply</source>
   <translation>Angebot</translation>
  </message>
  <message>
   <source>Span</source>
   <translation>Reichweite</translation>
  </message>
  <message>
   <source>Cutoff</source>
   <translation>Maximale Weglänge</translation>
  </message>
  <message>
   <source>Population groups</source>
   <translation>Bevölkerungsgruppen</translation>
  </message>
  <message>
   <source>Id of the sites</source>
   <translation>Kennung der Standorte</translation>
  </message>
  <message>
   <source>The zones, with their nearest site and their supply per person.</source>
   <translation>Die Zonen mit ihrem nächsten Standort und ihrem Angebot je Person.</translation>
  </message>
  <message>
   <source>Demand on each site</source>
   <translation>Nachfrage je Standort</translation>
  </message>
  <message>
   <source>The sites, with the distance-weighted demand on each and its ratio of supply to demand.</source>
   <translation>Die Standorte mit der entfernungsgewichteten Nachfrage und dem Verhältnis von Angebot zu Nachfrage.</translation>
  </message>
  <message>
   <source>Coverage</source>
   <translation>Abdeckung</translation>
  </message>
  <message>
   <source>A table of the number and share of people who have a site within the span, and within six other thresholds.</source>
   <translation>Eine Tabelle mit Zahl und Anteil der Menschen, die einen Standort innerhalb der Reichweite und sechs weiterer Schwellen haben.</translation>
  </message>
  <message>
   <source>A page that says how many people have no site within the span, with maps, coverage tables and the method.</source>
   <translation>Eine Seite, die angibt, wie viele Menschen keinen Standort innerhalb der Reichweite haben, mit Karten, Abdeckungstabellen und der Methode.</translation>
  </message>
  <message>
   <source>People who get no supply, including those in partly served zones</source>
   <translation>Personen ohne Versorgung, einschließlich derer in teilweise versorgten Zonen</translation>
  </message>
  <message>
   <source>Supply that nobody reaches</source>
   <translation>Angebot, das niemand erreicht</translation>
  </message>
  <message>
   <source>Gini index of supply per person</source>
   <translation>Gini-Index des Angebots je Person</translation>
  </message>
  <message>
   <source>{parameter} takes one span, above zero.</source>
   <translation>{parameter} nimmt genau eine Reichweite über null.</translation>
  </message>
  <message>
   <source>{parameter} must be polygons or points, not lines.</source>
   <translation>{parameter} muss aus Polygonen oder Punkten bestehen, nicht aus Linien.</translation>
  </message>
  <message>
   <source>per person</source>
   <translation>je Person</translation>
  </message>
  <message>
   <source>The total supply is {supply}, which is {ratio}.</source>
   <translation>Das gesamte Angebot beträgt {supply}, das sind {ratio}.</translation>
  </message>
  <message>
   <source>The Gini index of supply per person is {index}.</source>
   <translation>Der Gini-Index des Angebots je Person beträgt {index}.</translation>
  </message>
  <message>
   <source>nearest_id holds the site's {field}.</source>
   <translation>nearest_id enthält das Feld {field} des Standorts.</translation>
  </message>
  <message>
   <source>nearest_id holds the site's feature id.</source>
   <translation>nearest_id enthält die Objekt-ID des Standorts.</translation>
  </message>
  <message>
   <source>{supply} per person; population beyond {span}: {count}</source>
   <translation>{supply} je Person; Bevölkerung jenseits von {span}: {count}</translation>
  </message>
  <message>
   <source>Demand on {supply}</source>
   <translation>Nachfrage nach {supply}</translation>
  </message>
  <message>
   <source>Coverage of {supply}, by metres to the nearest site</source>
   <translation>Abdeckung durch {supply}, nach Metern zum nächsten Standort</translation>
  </message>
  <message>
   <source>Coverage of {supply}, by minutes to the nearest site</source>
   <translation>Abdeckung durch {supply}, nach Minuten zum nächsten Standort</translation>
  </message>
  <message>
   <source>Access to {supply} within {span}</source>
   <translation>Zugang zu {supply} innerhalb von {span}</translation>
  </message>
  <message>
   <source>Access to {supply} within {span} on foot</source>
   <translation>Erreichbarkeit von {supply} innerhalb von {span} zu Fuß</translation>
  </message>
  <message>
   <source>Access to {supply} within {span} by bicycle</source>
   <translation>Erreichbarkeit von {supply} innerhalb von {span} mit dem Fahrrad</translation>
  </message>
  <message>
   <source>Access to {supply} within {span} by car</source>
   <translation>Erreichbarkeit von {supply} innerhalb von {span} mit dem Auto</translation>
  </message>
  <message>
   <source>The population with no site within {span} would be {fewer} if all journeys were 10% shorter, and {more} if they were 10% longer.</source>
   <translation>Die Bevölkerung ohne Standort innerhalb von {span} betrüge {fewer}, wenn alle Wege 10 % kürzer wären, und {more}, wenn sie 10 % länger wären.</translation>
  </message>
  <message>
   <source>Journey to the nearest site (nearest); population beyond {span}: {count}</source>
   <translation>Weg zum nächsten Standort (nearest); Bevölkerung jenseits von {span}: {count}</translation>
  </message>
  <message>
   <source>{supply} per person (per_person)</source>
   <translation>{supply} je Person (per_person)</translation>
  </message>
  <message>
   <source>People with a site</source>
   <translation>Menschen mit Standort</translation>
  </message>
  <message>
   <source>Share, %</source>
   <translation>Anteil, %</translation>
  </message>
  <message>
   <source>People with none</source>
   <translation>Menschen ohne Standort</translation>
  </message>
  <message>
   <source>Coverage by threshold</source>
   <translation>Abdeckung nach Schwelle</translation>
  </message>
  <message>
   <source>Within</source>
   <translation>Innerhalb von</translation>
  </message>
  <message>
   <source>Coverage by group, within {span}</source>
   <translation>Abdeckung nach Gruppe, innerhalb von {span}</translation>
  </message>
  <message>
   <source>Group</source>
   <translation>Gruppe</translation>
  </message>
  <message>
   <source>Nearest site, min</source>
   <translation>Nächster Standort, min</translation>
  </message>
  <message>
   <source>Nearest site, m</source>
   <translation>Nächster Standort, m</translation>
  </message>
  <message>
   <source>no route</source>
   <translation>keine Route</translation>
  </message>
  <message>
   <source>Site</source>
   <translation>Standort</translation>
  </message>
  <message>
   <source>Zones, with the most people beyond {span} first</source>
   <translation>Zonen, mit den meisten Menschen jenseits von {span} zuerst</translation>
  </message>
  <message>
   <source>The demand was the field {field} of {zones}, and the sites were {sites}.</source>
   <translation>Die Nachfrage war das Feld {field} von {zones}, und die Standorte waren {sites}.</translation>
  </message>
  <message>
   <source>The sites' supply was the field {field}, and sites with no supply were ignored.</source>
   <translation>Das Angebot der Standorte war das Feld {field}; Standorte ohne Angebot wurden ignoriert.</translation>
  </message>
  <message>
   <source>Travel times were taken from the table {table}.</source>
   <translation>Die Reisezeiten wurden der Tabelle {table} entnommen.</translation>
  </message>
  <message>
   <source>Journeys were shortest paths along the lines of {roads}.</source>
   <translation>Die Wege waren kürzeste Routen entlang der Linien von {roads}.</translation>
  </message>
  <message>
   <source>Journeys were shortest paths on foot along {roads}.</source>
   <translation>Die Wege waren kürzeste Routen zu Fuß entlang {roads}.</translation>
  </message>
  <message>
   <source>Journeys were shortest paths by bicycle along {roads}.</source>
   <translation>Die Wege waren kürzeste Routen mit dem Fahrrad entlang {roads}.</translation>
  </message>
  <message>
   <source>Journeys were shortest paths by car along {roads}.</source>
   <translation>Die Wege waren kürzeste Routen mit dem Auto entlang {roads}.</translation>
  </message>
  <message>
   <source>The walk to the nearest road was added at both ends.</source>
   <translation>Der Fußweg zur nächsten Straße wurde an beiden Enden hinzugerechnet.</translation>
  </message>
  <message>
   <source>Journeys were straight lines.</source>
   <translation>Die Wege waren Luftlinien.</translation>
  </message>
  <message>
   <source>The nearest site was measured from each zone's centroid.</source>
   <translation>Der Weg zum nächsten Standort wurde vom Schwerpunkt jeder Zone aus gemessen.</translation>
  </message>
  <message>
   <source>Coverage is the share of people whose nearest site is within a threshold.</source>
   <translation>Die Abdeckung ist der Anteil der Menschen, deren nächster Standort innerhalb einer Schwelle liegt.</translation>
  </message>
  <message>
   <source>Details of the journeys</source>
   <translation>Einzelheiten der Wege</translation>
  </message>
  <message>
   <source>Driving times assumed each road's speed limit, or the default speed of its class, with no traffic.</source>
   <translation>Die Fahrzeiten beruhten auf dem Tempolimit jeder Straße oder der Standardgeschwindigkeit ihrer Klasse, ohne Verkehr.</translation>
  </message>
  <message>
   <source>The speed was up to {speed} km/h.</source>
   <translation>Die Geschwindigkeit betrug bis zu {speed} km/h.</translation>
  </message>
  <message>
   <source>A Gaussian distance decay halved a site's weight at {span}.</source>
   <translation>Eine gaußsche Distanzabnahme halbierte das Gewicht eines Standorts bei {span}.</translation>
  </message>
  <message>
   <source>An exponential distance decay, with the exponent {beta}, halved a site's weight at {span}.</source>
   <translation>Eine exponentielle Distanzabnahme mit dem Exponenten {beta} halbierte das Gewicht eines Standorts bei {span}.</translation>
  </message>
  <message>
   <source>A Pareto distance decay, with the exponent {beta}, halved a site's weight at {span}.</source>
   <translation>Eine Pareto-Distanzabnahme mit dem Exponenten {beta} halbierte das Gewicht eines Standorts bei {span}.</translation>
  </message>
  <message>
   <source>All journeys of up to {span} had equal weight, and longer ones none.</source>
   <translation>Alle Wege bis {span} hatten dasselbe Gewicht, längere keines.</translation>
  </message>
  <message>
   <source>Supply per person was computed by the two-step floating catchment area method (2SFCA).</source>
   <translation>Das Angebot je Person wurde mit der zweistufigen Methode gleitender Einzugsgebiete (2SFCA) berechnet.</translation>
  </message>
  <message>
   <source>In that calculation, each zone's population was spread evenly over its area.</source>
   <translation>Bei dieser Berechnung wurde die Bevölkerung jeder Zone gleichmäßig über deren Fläche verteilt.</translation>
  </message>
  <message>
   <source>Journeys beyond a cutoff of {cutoff} had no weight.</source>
   <translation>Wege über der maximalen Weglänge von {cutoff} hatten kein Gewicht.</translation>
  </message>
  <message>
   <source>The Gini index is that of supply per person, weighted by the demand.</source>
   <translation>Der Gini-Index ist der des Angebots je Person, gewichtet mit der Nachfrage.</translation>
  </message>
  <message>
   <source>Field {field} is blank or repeated at some sites, so nearest_id does not always identify one site. Choose a field with unique values.</source>
   <translation>Das Feld {field} ist an einigen Standorten leer oder mehrfach belegt, daher bezeichnet nearest_id nicht immer genau einen Standort. Wählen Sie ein Feld mit eindeutigen Werten.</translation>
  </message>
  <message>
   <source>{span} (average)</source>
   <translation>{span} (Durchschnitt)</translation>
  </message>
  <message>
   <source>no supply in reach</source>
   <translation>kein Angebot erreichbar</translation>
  </message>
  <message>
   <source>no data</source>
   <translation>keine Daten</translation>
  </message>
  <message>
   <source>no site within {span} (population {count})</source>
   <translation>kein Standort innerhalb von {span} (Bevölkerung {count})</translation>
  </message>
  <message>
   <source>up to {upper}</source>
   <translation>bis {upper}</translation>
  </message>
  <message>
   <source>{lower} to {upper}</source>
   <translation>{lower} bis {upper}</translation>
  </message>
  <message>
   <source>over {lower}</source>
   <translation>über {lower}</translation>
  </message>
  <message>
   <source>Area-to-point kriging</source>
   <translation>Fläche-zu-Punkt-Kriging</translation>
  </message>
  <message>
   <source>Yoo,Kyriakidis,Tobler,area to point kriging,ATP,ATPK,geostatistics,geostatistical,areal interpolation,change of support,disaggregation,downscaling,downscale,variogram,de Wijs,uncertainty,conditional simulation,zone means</source>
   <translation>Yoo,Kyriakidis,Tobler,area-to-point kriging,ATP,ATPK,Geostatistik,Flächeninterpolation,Disaggregation,Downscaling,Variogramm,de Wijs,Unsicherheit,bedingte Simulation,Zonenmittel</translation>
  </message>
  <message>
   <source>Makes a surface that preserves every zone's total, and estimates its uncertainty.</source>
   <translation>Erzeugt eine Oberfläche, die die Summe jeder Zone erhält, und schätzt ihre Unsicherheit.</translation>
  </message>
  <message>
   <source>Choose a polygon layer and a field of counts. The variogram is fitted to the zones (Yoo, Kyriakidis and Tobler, 2010). Conditional simulations are alternative surfaces that fit the same counts equally well.</source>
   <translation>Wählen Sie einen Polygonlayer und ein Feld mit Anzahlen. Das Variogramm wird an die Zonen angepasst (Yoo, Kyriakidis und Tobler, 2010). Bedingte Simulationen sind alternative Oberflächen, die ebenso gut zu denselben Anzahlen passen.</translation>
  </message>
  <message>
   <source>The logarithmic scale suits populations: the surface is positive, and its uncertainty grows with the density. On the linear scale, the uncertainty is as large in a desert as in a city.</source>
   <translation>Die logarithmische Skala passt zu Bevölkerungen: Die Oberfläche ist positiv, und ihre Unsicherheit wächst mit der Dichte. Auf der linearen Skala ist die Unsicherheit in der Wüste so groß wie in der Stadt.</translation>
  </message>
  <message>
   <source>The zones may hold averages, such as incomes, in place of counts. Among the advanced parameters are points whose values are known exactly, weights, a coast and a maximum.</source>
   <translation>Die Zonen können statt Anzahlen auch Mittelwerte enthalten, etwa Einkommen. Unter den erweiterten Parametern finden sich Punkte mit genau bekannten Werten, Gewichte, eine Küste und ein Maximum.</translation>
  </message>
  <message>
   <source>At the outer edge</source>
   <translation>Am Außenrand</translation>
  </message>
  <message>
   <source>The boundary condition. Zero density suits a study area surrounded by water or uninhabited land.</source>
   <translation>Die Randbedingung. Dichte null eignet sich für ein Untersuchungsgebiet, das von Wasser oder unbewohntem Land umgeben ist.</translation>
  </message>
  <message>
   <source>No condition</source>
   <translation>Keine Bedingung</translation>
  </message>
  <message>
   <source>Zero density</source>
   <translation>Dichte null</translation>
  </message>
  <message>
   <source>Number of simulations</source>
   <translation>Anzahl der Simulationen</translation>
  </message>
  <message>
   <source>The number of conditional simulations. Each is one band of the simulations raster, and preserves every zone's total or mean.</source>
   <translation>Die Zahl der bedingten Simulationen. Jede ist ein Kanal des Simulationsrasters und erhält die Summe oder den Mittelwert jeder Zone.</translation>
  </message>
  <message>
   <source>The kriging standard deviation of each cell, in the output's units. For the uncertainty of a sum of cells, use simulations.</source>
   <translation>Die Kriging-Standardabweichung jeder Zelle, in den Einheiten der Ausgabe. Für die Unsicherheit einer Summe von Zellen dienen Simulationen.</translation>
  </message>
  <message>
   <source>Simulations</source>
   <translation>Simulationen</translation>
  </message>
  <message>
   <source>A raster with one band for each simulation. It is written only if the number of simulations is above 0.</source>
   <translation>Ein Raster mit einem Kanal je Simulation. Es wird nur geschrieben, wenn die Zahl der Simulationen über 0 liegt.</translation>
  </message>
  <message>
   <source>A page with the variograms, the parameters and leave-one-out errors.</source>
   <translation>Eine Seite mit den Variogrammen, den Parametern und den Fehlern der Leave-one-out-Kreuzvalidierung.</translation>
  </message>
  <message>
   <source>Kriging of {field}</source>
   <translation>Kriging von {field}</translation>
  </message>
  <message>
   <source>Places where the value is known exactly, in any CRS. Each fixes its cell in the surface and in every simulation, and the standard deviation there is 0.</source>
   <translation>Orte, an denen der Wert genau bekannt ist, in beliebigem KBS. Jeder legt seine Zelle in der Oberfläche und in jeder Simulation fest, und die Standardabweichung ist dort 0.</translation>
  </message>
  <message>
   <source>The field that holds the density at each point, in the output's units; not a count of people. If the zones hold averages, it is in their units.</source>
   <translation>Das Feld mit der Dichte an jedem Punkt, in den Einheiten der Ausgabe; keine Anzahl von Personen. Enthalten die Zonen Mittelwerte, gelten deren Einheiten.</translation>
  </message>
  <message>
   <source>Known points</source>
   <translation>Bekannte Punkte</translation>
  </message>
  <message>
   <source>Value at the points</source>
   <translation>Wert an den Punkten</translation>
  </message>
  <message>
   <source>The shape of the variogram. De Wijs has no range, and gives nearly the pycnophylactic surface. Parameters that you leave unset are fitted to the zones.</source>
   <translation>Die Form des Variogramms. De Wijs hat keine Reichweite und ergibt nahezu die pyknophylaktische Oberfläche. Parameter, die Sie leer lassen, werden an die Zonen angepasst.</translation>
  </message>
  <message>
   <source>The variance at which the variogram levels off, or alpha for de Wijs. It is in squared units of the output, or of the natural logarithm on the logarithmic scale. Default: fitted.</source>
   <translation>Die Varianz, bei der das Variogramm abflacht, bei de Wijs Alpha. Sie gilt in quadrierten Einheiten der Ausgabe, auf der logarithmischen Skala des natürlichen Logarithmus. Standard: angepasst.</translation>
  </message>
  <message>
   <source>Whether to krige the values or their logarithms. Logarithmic suits highly skewed values, such as population densities. Linear is the published method.</source>
   <translation>Ob die Werte oder ihre Logarithmen gekrigt werden. Logarithmisch eignet sich für stark schiefe Werte wie Bevölkerungsdichten. Linear ist die veröffentlichte Methode.</translation>
  </message>
  <message>
   <source>Linear</source>
   <translation>Linear</translation>
  </message>
  <message>
   <source>Logarithmic</source>
   <translation>Logarithmisch</translation>
  </message>
  <message>
   <source>Scale</source>
   <translation>Skala</translation>
  </message>
  <message>
   <source>The linear scale was used, because {parameter} is on and a negative value has no logarithm.</source>
   <translation>Die lineare Skala wurde verwendet, da {parameter} eingeschaltet ist und ein negativer Wert keinen Logarithmus hat.</translation>
  </message>
  <message>
   <source>The linear scale was used, because some values are negative and have no logarithm.</source>
   <translation>Die lineare Skala wurde verwendet, da einige Werte negativ sind und keinen Logarithmus haben.</translation>
  </message>
  <message>
   <source>All figures in this report refer to the natural logarithm of the value.</source>
   <translation>Alle Zahlen in diesem Bericht beziehen sich auf den natürlichen Logarithmus des Werts.</translation>
  </message>
  <message>
   <source>All figures in this report refer to the natural logarithm of the density.</source>
   <translation>Alle Zahlen in diesem Bericht beziehen sich auf den natürlichen Logarithmus der Dichte.</translation>
  </message>
  <message>
   <source>Density is measured per unit of weight in the weight raster.</source>
   <translation>Die Dichte wird je Gewichtseinheit des Gewichtsrasters gemessen.</translation>
  </message>
  <message>
   <source>Standard deviation of {field}</source>
   <translation>Standardabweichung von {field}</translation>
  </message>
  <message>
   <source>Simulation {number}</source>
   <translation>Simulation {number}</translation>
  </message>
  <message>
   <source>Simulations of {field}</source>
   <translation>Simulationen von {field}</translation>
  </message>
  <message>
   <source>Cartogram and its density</source>
   <translation>Kartogramm und seine Dichte</translation>
  </message>
  <message>
   <source>Gastner,Miaji,Singhania,Seguy,contiguous cartogram,anamorphosis,density-equalising,density-equalizing,map projection,flow-based,pycnophylactic,Jacobian,population</source>
   <translation>Gastner,Miaji,Singhania,Seguy,cartogram,Kartogramm,Anamorphose,Dichteausgleich,Kartenprojektion,pyknophylaktisch,Jacobi-Determinante,Bevölkerung</translation>
  </message>
  <message>
   <source>Resizes zones in proportion to their counts, and derives a smooth density raster.</source>
   <translation>Skaliert Zonen proportional zu ihren Anzahlen und leitet ein glattes Dichteraster ab.</translation>
  </message>
  <message>
   <source>The map is deformed until every zone's area is proportional to its count. The factor by which each place was enlarged gives its density (Gastner, Miaji and Singhania, 2022). The surface preserves every zone's total, and is positive wherever the count is.</source>
   <translation>Die Karte wird verformt, bis die Fläche jeder Zone proportional zu ihrer Anzahl ist. Der Faktor, um den ein Ort vergrößert wurde, ergibt seine Dichte (Gastner, Miaji und Singhania, 2022). Die Oberfläche erhält die Summe jeder Zone und ist überall positiv, wo die Anzahl es ist.</translation>
  </message>
  <message>
   <source>Another layer, such as cities or rivers, can be deformed in the same way, so that the cartogram can be labelled.</source>
   <translation>Ein weiterer Layer, etwa Städte oder Flüsse, kann ebenso verformt werden, damit sich das Kartogramm beschriften lässt.</translation>
  </message>
  <message>
   <source>Additional layer to deform</source>
   <translation>Zusätzlich zu verformender Layer</translation>
  </message>
  <message>
   <source>Points, lines or polygons in any CRS, which move with the zones.</source>
   <translation>Punkte, Linien oder Polygone in beliebigem KBS, die sich mit den Zonen bewegen.</translation>
  </message>
  <message>
   <source>Largest area error (0.01 is 1%)</source>
   <translation>Größter Flächenfehler (0.01 entspricht 1 %)</translation>
  </message>
  <message>
   <source>The relative error allowed in each zone's area. The deformation stops when every zone is this close to its target area.</source>
   <translation>Der zulässige relative Fehler der Fläche jeder Zone. Die Verformung endet, wenn jede Zone ihrer Zielfläche so nahe ist.</translation>
  </message>
  <message>
   <source>Refine with Tobler's smoothing</source>
   <translation>Mit Toblers Glättung verfeinern</translation>
  </message>
  <message>
   <source>Smooths the cartogram's density further, until it equals the pycnophylactic surface. The cartogram itself is unchanged.</source>
   <translation>Glättet die Dichte des Kartogramms weiter, bis sie der pyknophylaktischen Oberfläche gleicht. Das Kartogramm selbst bleibt unverändert.</translation>
  </message>
  <message>
   <source>Cartogram</source>
   <translation>Kartogramm</translation>
  </message>
  <message>
   <source>The zones reshaped, with their attributes and each one's area error.</source>
   <translation>Die verformten Zonen mit ihren Attributen und ihrem jeweiligen Flächenfehler.</translation>
  </message>
  <message>
   <source>Deformed grid</source>
   <translation>Verformtes Gitter</translation>
  </message>
  <message>
   <source>A square grid, deformed with the zones to show where the map was stretched.</source>
   <translation>Ein quadratisches Gitter, das mit den Zonen verformt wird und zeigt, wo die Karte gedehnt wurde.</translation>
  </message>
  <message>
   <source>Deformed layer</source>
   <translation>Verformter Layer</translation>
  </message>
  <message>
   <source>The additional layer, deformed to match the cartogram.</source>
   <translation>Der zusätzliche Layer, passend zum Kartogramm verformt.</translation>
  </message>
  <message>
   <source>Largest relative area error</source>
   <translation>Größter relativer Flächenfehler</translation>
  </message>
  <message>
   <source>Cartogram of {field}</source>
   <translation>Kartogramm von {field}</translation>
  </message>
  <message>
   <source>per km²</source>
   <translation>pro km²</translation>
  </message>
  <message>
   <source>{layer}, on the cartogram</source>
   <translation>{layer}, auf dem Kartogramm</translation>
  </message>
  <message>
   <source>Some features of {layer} could not be placed on the cartogram, and were written without geometry: {features}. They have no size, cannot be projected, or differ in geometry type from the rest.</source>
   <translation>Einige Objekte von {layer} ließen sich nicht im Kartogramm platzieren und wurden ohne Geometrie geschrieben: {features}. Sie haben keine Ausdehnung, lassen sich nicht projizieren oder haben einen anderen Geometrietyp als die übrigen.</translation>
  </message>
  <message>
   <source>Change between two dates</source>
   <translation>Veränderung zwischen zwei Zeitpunkten</translation>
  </message>
  <message>
   <source>change,growth,decline,census,boundary change,harmonise,trend</source>
   <translation>Veränderung,Wachstum,Rückgang,Zensus,Gebietsreform,harmonisieren,Trend</translation>
  </message>
  <message>
   <source>Estimates the change in a count between two dates whose zones differ, and tests its significance.</source>
   <translation>Schätzt die Veränderung einer Anzahl zwischen zwei Zeitpunkten mit verschiedenen Zonen und prüft ihre Signifikanz.</translation>
  </message>
  <message>
   <source>Where the zones differ, both dates are fitted together, because each shows where people live within the other's zones. The 90% interval allows for that interpolation, and for any margins of error.</source>
   <translation>Wo sich die Zonen unterscheiden, werden beide Zeitpunkte gemeinsam geschätzt, denn jeder zeigt, wo in den Zonen des anderen Menschen wohnen. Das 90-%-Intervall berücksichtigt diese Interpolation und etwaige Fehlermargen.</translation>
  </message>
  <message>
   <source>The field 'clear' is 1 for a significant rise and -1 for a significant fall, at a false discovery rate of 10%. All other changes are shown faded on the map.</source>
   <translation>Das Feld 'clear' ist 1 für eine signifikante Zunahme und -1 für eine signifikante Abnahme, bei einer Falscherkennungsrate von 10 %. Alle anderen Veränderungen zeigt die Karte blass.</translation>
  </message>
  <message>
   <source>The raster shows the growth of the distance-weighted count around each place, without zone borders.</source>
   <translation>Das Raster zeigt das Wachstum der entfernungsgewichteten Anzahl um jeden Ort, ohne Zonengrenzen.</translation>
  </message>
  <message>
   <source>A total for each zone, such as people.</source>
   <translation>Eine Summe je Zone, etwa Einwohner.</translation>
  </message>
  <message>
   <source>The number of years between the two dates, from which the annual growth rate is calculated. Default: no annual rate.</source>
   <translation>Die Zahl der Jahre zwischen den beiden Zeitpunkten, aus der die jährliche Wachstumsrate berechnet wird. Standard: keine jährliche Rate.</translation>
  </message>
  <message>
   <source>The polygons for which the change is estimated. Default: the later zones.</source>
   <translation>Die Polygone, für die die Veränderung geschätzt wird. Standard: die späteren Zonen.</translation>
  </message>
  <message>
   <source>The field that holds the 90% margin of error of that date's count, if it comes from a survey.</source>
   <translation>Das Feld mit der 90-%-Fehlermarge der Anzahl dieses Zeitpunkts, falls sie aus einer Erhebung stammt.</translation>
  </message>
  <message>
   <source>The smoothing distance of the growth raster, at which a place's weight halves. Default: the shortest that suits the sizes of the zones at both dates.</source>
   <translation>Die Glättungsdistanz des Wachstumsrasters, bei der sich das Gewicht eines Ortes halbiert. Standard: die kürzeste, die zur Größe der Zonen beider Zeitpunkte passt.</translation>
  </message>
  <message>
   <source>Earlier margin</source>
   <translation>Frühere Fehlermarge</translation>
  </message>
  <message>
   <source>Later margin</source>
   <translation>Spätere Fehlermarge</translation>
  </message>
  <message>
   <source>Earlier zones</source>
   <translation>Frühere Zonen</translation>
  </message>
  <message>
   <source>The polygons that the earlier counts are reported for, in any CRS.</source>
   <translation>Die Polygone, für die die früheren Anzahlen ausgewiesen sind, in beliebigem KBS.</translation>
  </message>
  <message>
   <source>Earlier count</source>
   <translation>Frühere Anzahl</translation>
  </message>
  <message>
   <source>Later zones</source>
   <translation>Spätere Zonen</translation>
  </message>
  <message>
   <source>The polygons that the later counts are reported for. They may be the same layer as the earlier zones.</source>
   <translation>Die Polygone, für die die späteren Anzahlen ausgewiesen sind. Es darf derselbe Layer wie bei den früheren Zonen sein.</translation>
  </message>
  <message>
   <source>Later count</source>
   <translation>Spätere Anzahl</translation>
  </message>
  <message>
   <source>Years between them</source>
   <translation>Jahre dazwischen</translation>
  </message>
  <message>
   <source>Target zones</source>
   <translation>Zielzonen</translation>
  </message>
  <message>
   <source>Change</source>
   <translation>Veränderung</translation>
  </message>
  <message>
   <source>Every target with both counts, the change, its interval and its rates.</source>
   <translation>Jedes Ziel mit beiden Anzahlen, der Veränderung, ihrem Intervall und ihren Raten.</translation>
  </message>
  <message>
   <source>Smoothed growth rate</source>
   <translation>Geglättete Wachstumsrate</translation>
  </message>
  <message>
   <source>A raster of the growth of the distance-weighted count (the potential), in per cent a year. If the years are not given, it is in per cent over the whole period.</source>
   <translation>Ein Raster des Wachstums der entfernungsgewichteten Anzahl (des Potenzials), in Prozent pro Jahr. Ohne Angabe der Jahre gilt es in Prozent für den ganzen Zeitraum.</translation>
  </message>
  <message>
   <source>An HTML page with the total change, a map, the largest changes and a description of the method.</source>
   <translation>Eine HTML-Seite mit der Gesamtveränderung, einer Karte, den größten Veränderungen und einer Beschreibung der Methode.</translation>
  </message>
  <message>
   <source>Change from {old_field} of {old} to {new_field} of {new}</source>
   <translation>Veränderung von {old_field} in {old} zu {new_field} in {new}</translation>
  </message>
  <message>
   <source>Change from {old_field} to {new_field} of {new}</source>
   <translation>Veränderung von {old_field} zu {new_field} in {new}</translation>
  </message>
  <message>
   <source>{change}, %, span {span}</source>
   <translation>{change}, %, Reichweite {span}</translation>
  </message>
  <message>
   <source>{change}, % a year, span {span}</source>
   <translation>{change}, % pro Jahr, Reichweite {span}</translation>
  </message>
  <message>
   <source>clear rise</source>
   <translation>klare Zunahme</translation>
  </message>
  <message>
   <source>clear fall</source>
   <translation>klare Abnahme</translation>
  </message>
  <message>
   <source>not clear</source>
   <translation>nicht klar</translation>
  </message>
  <message>
   <source>Change (90% interval)</source>
   <translation>Veränderung (90-%-Intervall)</translation>
  </message>
  <message>
   <source>Earlier</source>
   <translation>Früher</translation>
  </message>
  <message>
   <source>Later</source>
   <translation>Später</translation>
  </message>
  <message>
   <source>Change, %</source>
   <translation>Veränderung, %</translation>
  </message>
  <message>
   <source>% a year</source>
   <translation>% pro Jahr</translation>
  </message>
  <message>
   <source>Zones, with the largest change first</source>
   <translation>Zonen, mit der größten Veränderung zuerst</translation>
  </message>
  <message>
   <source>Evidence</source>
   <translation>Belege</translation>
  </message>
  <message>
   <source>Zones, with the largest clear change first</source>
   <translation>Zonen, mit der größten klaren Veränderung zuerst</translation>
  </message>
  <message>
   <source>No zone could be compared, because none is covered at both dates.</source>
   <translation>Keine Zone ließ sich vergleichen, weil keine zu beiden Zeitpunkten abgedeckt ist.</translation>
  </message>
  <message>
   <source>Summed over the zones compared ({zones}), the count went from {old} to {new}.</source>
   <translation>Über die verglichenen Zonen ({zones}) summiert, ging die Anzahl von {old} auf {new}.</translation>
  </message>
  <message>
   <source>Summed over the zones compared ({zones}), the count went from {old} to {new}, a change of {percent}%.</source>
   <translation>Über die verglichenen Zonen ({zones}) summiert, ging die Anzahl von {old} auf {new}, eine Veränderung um {percent} %.</translation>
  </message>
  <message>
   <source>It rose in {rises} of them and fell in {falls}. These changes are exact.</source>
   <translation>Sie stieg in {rises} davon und sank in {falls}. Diese Veränderungen sind exakt.</translation>
  </message>
  <message>
   <source>It clearly rose in {rises} of them and clearly fell in {falls}, meaning that the change is significant at a false discovery rate of 10%. Any other change is within the uncertainty.</source>
   <translation>Sie stieg klar in {rises} davon und sank klar in {falls}, das heißt, die Veränderung ist bei einer Falscherkennungsrate von 10 % signifikant. Jede andere Veränderung liegt innerhalb der Unsicherheit.</translation>
  </message>
  <message>
   <source>The largest change is in {zone}: {change}.</source>
   <translation>Die größte Veränderung liegt in {zone}: {change}.</translation>
  </message>
  <message>
   <source>The largest clear change, with its 90% interval, is in {zone}: {change}.</source>
   <translation>Die größte klare Veränderung, mit ihrem 90-%-Intervall, liegt in {zone}: {change}.</translation>
  </message>
  <message>
   <source>The field {old_field} of {old} was compared with {new_field} of {new}.</source>
   <translation>Das Feld {old_field} von {old} wurde mit {new_field} von {new} verglichen.</translation>
  </message>
  <message>
   <source>No count had to be split between zones, so the differences are exact.</source>
   <translation>Keine Anzahl musste zwischen Zonen aufgeteilt werden, daher sind die Differenzen exakt.</translation>
  </message>
  <message>
   <source>Where the zones differ, the counts were apportioned by areal interpolation. Both dates were fitted together on the intersections of the two zonings, starting from a dasymetric estimate and keeping every zone's total. This shrinks a strong local change toward that of its surroundings.</source>
   <translation>Wo sich die Zonen unterscheiden, wurden die Anzahlen durch Flächeninterpolation aufgeteilt. Beide Zeitpunkte wurden gemeinsam auf den Schnittflächen der beiden Gliederungen angepasst, ausgehend von einer dasymetrischen Schätzung und unter Erhalt jeder Zonensumme. Eine starke lokale Veränderung wird dadurch zu der ihrer Umgebung hin geschrumpft.</translation>
  </message>
  <message>
   <source>The survey's 90% margins of error were included as independent errors.</source>
   <translation>Die 90-%-Fehlerspannen der Erhebung wurden als unabhängige Fehler einbezogen.</translation>
  </message>
  <message>
   <source>The 90% intervals of interpolated changes come from a simulation of the model's errors. A change is called clear if it passes the procedure of Benjamini and Hochberg (1995) at a false discovery rate of 10%.</source>
   <translation>Die 90-%-Intervalle interpolierter Veränderungen stammen aus einer Simulation der Modellfehler. Eine Veränderung gilt als klar, wenn sie das Verfahren von Benjamini und Hochberg (1995) bei einer Falscherkennungsrate von 10 % besteht.</translation>
  </message>
  <message>
   <source>rise, not clear</source>
   <translation>Anstieg, unsicher</translation>
  </message>
  <message>
   <source>fall, not clear</source>
   <translation>Rückgang, unsicher</translation>
  </message>
  <message>
   <source>not compared</source>
   <translation>nicht verglichen</translation>
  </message>
  <message>
   <source>Compare methods on known counts</source>
   <translation>Methoden an bekannten Anzahlen vergleichen</translation>
  </message>
  <message>
   <source>validate,accuracy,error,area weighting,test</source>
   <translation>validieren,Genauigkeit,Fehler,Flächengewichtung,Test</translation>
  </message>
  <message>
   <source>Measures the accuracy of each areal interpolation method on zones with known counts.</source>
   <translation>Misst die Genauigkeit jeder Methode der Flächeninterpolation an Zonen mit bekannten Anzahlen.</translation>
  </message>
  <message>
   <source>Small zones are merged by a group field, such as counties into states. Each method then disaggregates the groups' totals, and its estimates are compared with the true counts.</source>
   <translation>Kleine Zonen werden nach einem Gruppenfeld zusammengefasst, etwa Kreise zu Ländern. Jede Methode disaggregiert dann die Summen der Gruppen, und ihre Schätzungen werden mit den wahren Anzahlen verglichen.</translation>
  </message>
  <message>
   <source>Smoothing can be less accurate than area weighting. If you give a weight raster, each method is scored with and without it.</source>
   <translation>Glättung kann ungenauer sein als die Flächengewichtung. Wenn Sie ein Gewichtsraster angeben, wird jede Methode mit und ohne dieses bewertet.</translation>
  </message>
  <message>
   <source>Group by</source>
   <translation>Gruppieren nach</translation>
  </message>
  <message>
   <source>A field that names the larger zone that each zone belongs to.</source>
   <translation>Ein Feld, das die größere Zone nennt, zu der jede Zone gehört.</translation>
  </message>
  <message>
   <source>Scores</source>
   <translation>Bewertungen</translation>
  </message>
  <message>
   <source>A table with a row for each method: the percentage of the count that it misplaces, its errors per zone, and the coverage of its intervals.</source>
   <translation>Eine Tabelle mit einer Zeile je Methode: der falsch zugeordnete Prozentsatz der Anzahl, ihre Fehler je Zone und die Überdeckung ihrer Intervalle.</translation>
  </message>
  <message>
   <source>An HTML page that names the most accurate method, with a chart and a table of the scores.</source>
   <translation>Eine HTML-Seite, die die genaueste Methode nennt, mit einem Diagramm und einer Tabelle der Ergebnisse.</translation>
  </message>
  <message>
   <source>Methods compared on {field}</source>
   <translation>Methodenvergleich für {field}</translation>
  </message>
  <message>
   <source>Zones with no {field} are left out, with their count of {count}: {features}.</source>
   <translation>Zonen ohne {field} werden samt ihrer Anzahl von {count} ausgelassen: {features}.</translation>
  </message>
  <message>
   <source>No two zones share a value of {field}, so none can be merged. Choose a field that names the larger zone that each belongs to.</source>
   <translation>Keine zwei Zonen haben denselben Wert in {field}, daher lässt sich keine zusammenfassen. Wählen Sie ein Feld, das die größere Zone nennt, zu der jede gehört.</translation>
  </message>
  <message>
   <source>Every count in {field} is 0, so the methods cannot be compared.</source>
   <translation>Jede Anzahl in {field} ist 0, daher lassen sich die Methoden nicht vergleichen.</translation>
  </message>
  <message>
   <source>In the output table, the row "best estimate" is the dasymetric estimate without ancillary layers. If you give such layers, the row "dasymetric" is the same method with them. No other row uses them.</source>
   <translation>In der Ausgabetabelle ist die Zeile "best estimate" die dasymetrische Schätzung ohne Hilfslayer. Wenn Sie solche Layer angeben, ist die Zeile "dasymetric" dieselbe Methode mit ihnen. Keine andere Zeile verwendet sie.</translation>
  </message>
  <message>
   <source>{best} and {rival} did equally well: each misplaced {share:.1f}% of the count.</source>
   <translation>{best} und {rival} schnitten gleich gut ab: Beide ordneten je {share:.1f} % der Anzahl falsch zu.</translation>
  </message>
  <message>
   <source>{best} did best: it misplaced {share:.1f}% of the count, against {other:.1f}% for {rival}.</source>
   <translation>{best} schnitt am besten ab: {share:.1f} % der Anzahl wurden falsch zugeordnet, gegenüber {other:.1f} % bei {rival}.</translation>
  </message>
  <message>
   <source>Count misplaced (lower is better)</source>
   <translation>Falsch zugeordnete Anzahl (kleiner ist besser)</translation>
  </message>
  <message>
   <source>Method</source>
   <translation>Methode</translation>
  </message>
  <message>
   <source>Misplaced, %</source>
   <translation>Falsch zugeordnet, %</translation>
  </message>
  <message>
   <source>Root mean square error</source>
   <translation>Wurzel des mittleren quadratischen Fehlers</translation>
  </message>
  <message>
   <source>Mean absolute error</source>
   <translation>Mittlerer absoluter Fehler</translation>
  </message>
  <message>
   <source>Within the 90% interval, %</source>
   <translation>Im 90%-Intervall, %</translation>
  </message>
  <message>
   <source>{zones} zones were merged by {field} (number of groups: {groups}), and each method then disaggregated the groups' totals. The misplaced count is half the summed absolute error, as a percentage of the total. The other two errors are in counts per zone.</source>
   <translation>{zones} Zonen wurden nach {field} zusammengefasst (Zahl der Gruppen: {groups}), und jede Methode disaggregierte dann die Summen der Gruppen. Die falsch zugeordnete Anzahl ist die halbe Summe der absoluten Fehler, in Prozent der Gesamtsumme. Die beiden anderen Fehler sind Anzahlen je Zone.</translation>
  </message>
  <message>
   <source>Dasymetric surface</source>
   <translation>Dasymetrische Oberfläche</translation>
  </message>
  <message>
   <source>density,population,census,dasymetric,land cover,buildings,disaggregate,raster,ancillary data,downscale,population grid</source>
   <translation>Dichte,Bevölkerung,Zensus,dasymetrisch,Landbedeckung,Gebäude,disaggregieren,Raster,Hilfsdaten,Downscaling,Bevölkerungsraster</translation>
  </message>
  <message>
   <source>Estimates where people live within each zone, preserving every zone's total.</source>
   <translation>Schätzt, wo die Menschen innerhalb jeder Zone leben, und erhält dabei jede Zonensumme.</translation>
  </message>
  <message>
   <source>Disaggregates a count from polygons to a raster by dasymetric mapping. With no ancillary layer, the density within each zone rises towards its denser neighbours.</source>
   <translation>Disaggregiert eine Anzahl dasymetrisch von Polygonen auf ein Raster. Ohne Hilfslayer steigt die Dichte innerhalb jeder Zone zu ihren dichteren Nachbarn hin an.</translation>
  </message>
  <message>
   <source>Ancillary layers, especially land cover or buildings, usually make the estimate much more accurate. Their weights are learned from the zones' own counts, and a layer that does not help to predict those counts is left out.</source>
   <translation>Hilfslayer, vor allem Landbedeckung oder Gebäude, machen die Schätzung meist viel genauer. Ihre Gewichte werden aus den Anzahlen der Zonen gelernt, und ein Layer, der nicht hilft, diese vorherzusagen, wird weggelassen.</translation>
  </message>
  <message>
   <source>Cell size</source>
   <translation>Zellengröße</translation>
  </message>
  <message>
   <source>The width of a cell in metres, whatever the layer's units. Default: a round size that resolves the ancillary layers and the small zones, within a run of about a minute.</source>
   <translation>Die Breite einer Zelle in Metern, unabhängig von den Einheiten des Layers. Standard: eine runde Größe, die die Hilfslayer und die kleinen Zonen auflöst, bei etwa einer Minute Laufzeit.</translation>
  </message>
  <message>
   <source>Learned weights</source>
   <translation>Gelernte Gewichte</translation>
  </message>
  <message>
   <source>A raster of the weights learned from the ancillary layers, with a mean of 1. Other algorithms can take it as fixed weights.</source>
   <translation>Ein Raster der aus den Hilfslayern gelernten Gewichte, mit dem Mittel 1. Andere Algorithmen können es als feste Gewichte verwenden.</translation>
  </message>
  <message>
   <source>Relative densities by class</source>
   <translation>Relative Dichten nach Klasse</translation>
  </message>
  <message>
   <source>A table of each class's relative density with its 90% interval, and of how much each ancillary layer reduced the error in cross-validation.</source>
   <translation>Eine Tabelle der relativen Dichte jeder Klasse mit ihrem 90-%-Intervall und der Fehlerminderung durch jeden Hilfslayer in der Kreuzvalidierung.</translation>
  </message>
  <message>
   <source>An HTML page with a map, the densest zones, a description of the method and the effect of each ancillary layer.</source>
   <translation>Eine HTML-Seite mit einer Karte, den dichtesten Zonen, einer Beschreibung der Methode und der Wirkung jedes Hilfslayers.</translation>
  </message>
  <message>
   <source>Weights learned from {field}</source>
   <translation>Aus {field} gelernte Gewichte</translation>
  </message>
  <message>
   <source>Relative densities of {field} by class</source>
   <translation>Relative Dichten von {field} nach Klasse</translation>
  </message>
  <message>
   <source>Each zone's total is exact. Where people are within a zone is an estimate, and a single cell can be wrong by a large factor.</source>
   <translation>Jede Zonensumme ist exakt. Wo die Menschen innerhalb einer Zone sind, ist eine Schätzung, und eine einzelne Zelle kann um ein Vielfaches falsch sein.</translation>
  </message>
  <message>
   <source>The field {field} of {layer} was disaggregated to cells of {size}.</source>
   <translation>Das Feld {field} von {layer} wurde auf Zellen von {size} disaggregiert.</translation>
  </message>
  <message>
   <source>Dasymetric surface of {field}</source>
   <translation>Dasymetrische Oberfläche von {field}</translation>
  </message>
  <message>
   <source>% of the total</source>
   <translation>% der Summe</translation>
  </message>
  <message>
   <source>Area, km²</source>
   <translation>Fläche, km²</translation>
  </message>
  <message>
   <source>Zones, with the densest first</source>
   <translation>Zonen, mit der dichtesten zuerst</translation>
  </message>
  <message>
   <source>The surface distributes a total of {count} in {field} over {area} km² (number of zones: {zones}).</source>
   <translation>Die Oberfläche verteilt eine Summe von {count} in {field} auf {area} km² (Zahl der Zonen: {zones}).</translation>
  </message>
  <message>
   <source>Half of that total is on the densest {percent}% of the land.</source>
   <translation>Die Hälfte dieser Summe liegt auf den dichtesten {percent} % der Fläche.</translation>
  </message>
  <message>
   <source>Share of the count</source>
   <translation>Anteil an der Anzahl</translation>
  </message>
  <message>
   <source>Smallest share of the land that holds it</source>
   <translation>Kleinster Flächenanteil, der ihn enthält</translation>
  </message>
  <message>
   <source>Concentration</source>
   <translation>Konzentration</translation>
  </message>
  <message>
   <source>Lowest density there, per km²</source>
   <translation>Geringste Dichte dort, pro km²</translation>
  </message>
  <message>
   <source>Discontinuities between zones</source>
   <translation>Diskontinuitäten zwischen Zonen</translation>
  </message>
  <message>
   <source>borders,boundaries,difference,neighbours,wombling,Grasland</source>
   <translation>Grenzen,Grenzlinien,Differenz,Nachbarn,Wombling,Grasland</translation>
  </message>
  <message>
   <source>Draws each shared border with the difference between its two sides.</source>
   <translation>Zeichnet jede gemeinsame Grenze mit der Differenz zwischen ihren beiden Seiten.</translation>
  </message>
  <message>
   <source>The wider the line, the larger the difference. The relative difference is the absolute difference divided by the mean magnitude of the two values, so it runs from 0 to 2. Borders with tiny gaps or overlaps are found too.</source>
   <translation>Je breiter die Linie, desto größer die Differenz. Die relative Differenz ist die absolute geteilt durch den mittleren Betrag der beiden Werte und reicht daher von 0 bis 2. Auch Grenzen mit winzigen Lücken oder Überlappungen werden gefunden.</translation>
  </message>
  <message>
   <source>The distance, in metres, within which two outlines count as one border. Default: 0.5% of the median zone's width.</source>
   <translation>Der Abstand in Metern, innerhalb dessen zwei Umrisse als eine Grenze gelten. Standard: 0,5 % der Breite der mittleren Zone (Median).</translation>
  </message>
  <message>
   <source>Gap tolerance</source>
   <translation>Lückentoleranz</translation>
  </message>
  <message>
   <source>Borders</source>
   <translation>Grenzen</translation>
  </message>
  <message>
   <source>A line for each pair of neighbouring zones, with their values and the difference between them.</source>
   <translation>Eine Linie für jedes Paar benachbarter Zonen, mit ihren Werten und deren Differenz.</translation>
  </message>
  <message>
   <source>Discontinuities of {subject}</source>
   <translation>Diskontinuitäten von {subject}</translation>
  </message>
  <message>
   <source>Dot map</source>
   <translation>Punktdichtekarte</translation>
  </message>
  <message>
   <source>dot density,random points,Monte Carlo,population,dasymetric</source>
   <translation>Punktdichte,Zufallspunkte,Monte Carlo,Bevölkerung,dasymetrisch</translation>
  </message>
  <message>
   <source>Draws a dot density map, whose dots follow the estimated density in each zone.</source>
   <translation>Zeichnet eine Punktdichtekarte, deren Punkte der geschätzten Dichte in jeder Zone folgen.</translation>
  </message>
  <message>
   <source>A zone's number of dots is its count divided by the count per dot, rounded up or down. With several fields, each is a category with its own colour and its own density surface.</source>
   <translation>Die Zahl der Punkte einer Zone ist ihre Anzahl geteilt durch die Anzahl je Punkt, auf- oder abgerundet. Bei mehreren Feldern ist jedes eine Kategorie mit eigener Farbe und eigener Dichteoberfläche.</translation>
  </message>
  <message>
   <source>The dots are random. They show density, never where anyone lives.</source>
   <translation>Die Punkte sind zufällig. Sie zeigen die Dichte, niemals, wo jemand wohnt.</translation>
  </message>
  <message>
   <source>The method that estimates the density within each zone, which the dots follow. It is ignored if you give your own surface.</source>
   <translation>Die Methode, die die Dichte innerhalb jeder Zone schätzt; ihr folgen die Punkte. Sie wird ignoriert, wenn Sie eine eigene Oberfläche angeben.</translation>
  </message>
  <message>
   <source>Counts</source>
   <translation>Anzahlen</translation>
  </message>
  <message>
   <source>The fields to map. Each becomes a category of dots with its own colour.</source>
   <translation>Die darzustellenden Felder. Jedes wird zu einer Kategorie von Punkten mit eigener Farbe.</translation>
  </message>
  <message>
   <source>Count per dot</source>
   <translation>Anzahl je Punkt</translation>
  </message>
  <message>
   <source>The dot value: the count that one dot stands for. Default: a round value that gives at most 40,000 dots.</source>
   <translation>Der Punktwert: die Anzahl, für die ein Punkt steht. Standard: ein runder Wert, der höchstens 40.000 Punkte ergibt.</translation>
  </message>
  <message>
   <source>Surface</source>
   <translation>Oberfläche</translation>
  </message>
  <message>
   <source>Your own density raster, which the dots follow within each zone. It replaces the method and any ancillary layers. Default: a surface is estimated for each field.</source>
   <translation>Ihr eigenes Dichteraster, dem die Punkte in jeder Zone folgen. Es ersetzt die Methode und alle Hilfslayer. Standard: Für jedes Feld wird eine Oberfläche geschätzt.</translation>
  </message>
  <message>
   <source>Dots</source>
   <translation>Punkte</translation>
  </message>
  <message>
   <source>A point for each dot, with its category, its zone's feature id and its value.</source>
   <translation>Ein Objekt je Punkt, mit seiner Kategorie, der Objektkennung seiner Zone und seinem Wert.</translation>
  </message>
  <message>
   <source>Number of dots</source>
   <translation>Anzahl der Punkte</translation>
  </message>
  <message>
   <source>1 dot = {value}</source>
   <translation>1 Punkt = {value}</translation>
  </message>
  <message>
   <source>The dots follow {parameter}, so the ancillary layers are not used. Clear it to use them.</source>
   <translation>Die Punkte folgen {parameter}; die Hilfslayer werden daher nicht verwendet. Leeren Sie den Parameter, um sie zu verwenden.</translation>
  </message>
  <message>
   <source>Isopleth bands</source>
   <translation>Isoplethenbänder</translation>
  </message>
  <message>
   <source>filled contours,isobands,isolines,classes,raster to polygon</source>
   <translation>gefüllte Konturen,Isobänder,Isolinien,Klassen,Raster zu Polygon</translation>
  </message>
  <message>
   <source>Draws filled contour bands from any raster, with each band's area and count.</source>
   <translation>Zeichnet gefüllte Konturbänder aus einem beliebigen Raster, mit Fläche und Anzahl jedes Bandes.</translation>
  </message>
  <message>
   <source>The bands cover every cell that has data, with no gaps. For a density or count raster from Isopleth, each band also gets the count that lies within it.</source>
   <translation>Die Bänder decken jede Zelle mit Daten lückenlos ab. Bei einem Dichte- oder Anzahlraster aus Isopleth erhält jedes Band auch die darin liegende Anzahl.</translation>
  </message>
  <message>
   <source>Give the same breaks to several maps, and their classes get the same colours.</source>
   <translation>Geben Sie mehreren Karten dieselben Klassengrenzen, dann erhalten ihre Klassen dieselben Farben.</translation>
  </message>
  <message>
   <source>Breaks</source>
   <translation>Klassengrenzen</translation>
  </message>
  <message>
   <source>The raster to contour, such as a density surface. Any raster of numbers will do.</source>
   <translation>Das Raster, aus dem die Bänder entstehen, etwa eine Dichteoberfläche. Jedes Zahlenraster ist geeignet.</translation>
  </message>
  <message>
   <source>Number of classes</source>
   <translation>Anzahl der Klassen</translation>
  </message>
  <message>
   <source>The number of classes, used if no breaks are given. Automatic breaks are round numbers that follow the skew of the values.</source>
   <translation>Die Anzahl der Klassen, falls keine Klassengrenzen angegeben sind. Automatische Grenzen sind runde Zahlen, die der Schiefe der Werte folgen.</translation>
  </message>
  <message>
   <source>Your own breaks, such as 1, 10, 100. They may lie outside the data's range. Values below the first or above the last get a class of their own.</source>
   <translation>Ihre eigenen Klassengrenzen, etwa 1, 10, 100. Sie dürfen außerhalb des Wertebereichs der Daten liegen. Werte unter der ersten oder über der letzten erhalten eine eigene Klasse.</translation>
  </message>
  <message>
   <source>Clip to</source>
   <translation>Zuschneiden auf</translation>
  </message>
  <message>
   <source>Polygons to clip the bands to. Areas and counts are those of the clipped bands.</source>
   <translation>Polygone, auf die die Bänder zugeschnitten werden. Flächen und Anzahlen gelten für die zugeschnittenen Bänder.</translation>
  </message>
  <message>
   <source>Bands</source>
   <translation>Bänder</translation>
  </message>
  <message>
   <source>A polygon for each class that occurs.</source>
   <translation>Ein Polygon je vorkommender Klasse.</translation>
  </message>
  <message>
   <source>Bands of {subject}</source>
   <translation>Bänder von {subject}</translation>
  </message>
  <message>
   <source>{parameter} has {count} breaks, and the limit is {limit}.</source>
   <translation>{parameter} enthält {count} Klassengrenzen, erlaubt sind höchstens {limit}.</translation>
  </message>
  <message>
   <source>{layer} is so detailed that its bands would have about {millions} million segments, and the limit is {limit} million. Use fewer classes, or make or resample it with cells that are {factor} times as wide.</source>
   <translation>{layer} ist so detailliert, dass die Bänder etwa {millions} Millionen Segmente hätten; die Grenze liegt bei {limit} Millionen. Verwenden Sie weniger Klassen, oder erzeugen Sie das Raster mit {factor}-mal so breiten Zellen oder rechnen Sie es darauf um.</translation>
  </message>
  <message>
   <source>{layer} is so detailed that its bands have about {millions} million segments, and will take minutes. To be quicker, cancel, and choose a part with {mask}, or make the surface with larger cells.</source>
   <translation>{layer} ist so detailliert, dass die Bänder etwa {millions} Millionen Segmente haben und Minuten brauchen werden. Schneller geht es, wenn Sie abbrechen und mit {mask} einen Teil wählen oder die Oberfläche mit größeren Zellen erzeugen.</translation>
  </message>
  <message>
   <source>Join a table to zones</source>
   <translation>Tabelle mit Zonen verknüpfen</translation>
  </message>
  <message>
   <source>join,merge,census table,CSV,spreadsheet,GEOID,FIPS,pivot,long table</source>
   <translation>verknüpfen,Join,Zensustabelle,CSV,Tabellenkalkulation,GEOID,FIPS,Pivot,Langformat</translation>
  </message>
  <message>
   <source>Joins a census table to its zones, and lists the rows and zones that do not match.</source>
   <translation>Verknüpft eine Zensustabelle mit ihren Zonen und listet die Zeilen und Zonen auf, die nicht passen.</translation>
  </message>
  <message>
   <source>Give the table as it was published. Titles, labels, totals and notes are skipped, and ids match despite differences in leading zeros, letter case, spaces or a prefix.</source>
   <translation>Geben Sie die Tabelle so an, wie sie veröffentlicht wurde. Titel, Beschriftungen, Summen und Anmerkungen werden übersprungen, und Kennungen passen trotz Unterschieden in führenden Nullen, Großschreibung, Leerzeichen oder Präfix.</translation>
  </message>
  <message>
   <source>Polygons that share an id become one zone. Unmatched zones and rows are listed, and the log says how much of the count the unmatched rows hold.</source>
   <translation>Polygone mit derselben Kennung werden zu einer Zone. Nicht zugeordnete Zonen und Zeilen werden aufgelistet, und das Protokoll nennt die Anzahl, die auf diese Zeilen entfällt.</translation>
  </message>
  <message>
   <source>The fields that tell a zone's rows apart in a long table, such as year or sex. Each of their values gets its own output fields, such as people_2020.</source>
   <translation>Die Felder, die in einer langen Tabelle die Zeilen einer Zone unterscheiden, etwa Jahr oder Geschlecht. Jeder ihrer Werte erhält eigene Ausgabefelder, etwa people_2020.</translation>
  </message>
  <message>
   <source>Detect automatically</source>
   <translation>Automatisch erkennen</translation>
  </message>
  <message>
   <source>Point, as in 1,234.5</source>
   <translation>Punkt, wie in 1,234.5</translation>
  </message>
  <message>
   <source>Comma, as in 1.234,5</source>
   <translation>Komma, wie in 1.234,5</translation>
  </message>
  <message>
   <source>The table's decimal separator. Set it if numbers such as 1.234 could be read either way.</source>
   <translation>Das Dezimaltrennzeichen der Tabelle. Legen Sie es fest, wenn Zahlen wie 1.234 auf beide Arten lesbar sind.</translation>
  </message>
  <message>
   <source>The column with the second part of an id that is split in two, such as the county code after the state code. Choose the first part in Table id field.</source>
   <translation>Die Spalte mit dem zweiten Teil einer zweigeteilten Kennung, etwa dem Kreiscode nach dem Landescode. Wählen Sie den ersten Teil in Kennungsfeld der Tabelle.</translation>
  </message>
  <message>
   <source>Symbols that stand for exactly 0 in the table. Enter - for the dash that Destatis and IBGE use.</source>
   <translation>Zeichen, die in der Tabelle für genau 0 stehen. Geben Sie - für den Strich ein, den Destatis und IBGE verwenden.</translation>
  </message>
  <message>
   <source>The table to join: a CSV file, a spreadsheet or any layer.</source>
   <translation>Die zu verknüpfende Tabelle: eine CSV-Datei, ein Tabellenblatt oder ein beliebiger Layer.</translation>
  </message>
  <message>
   <source>Fields to join</source>
   <translation>Zu verknüpfende Felder</translation>
  </message>
  <message>
   <source>The table's columns to add to the zones. Default: all of them.</source>
   <translation>Die Spalten der Tabelle, die den Zonen hinzugefügt werden. Standard: alle.</translation>
  </message>
  <message>
   <source>Year or group</source>
   <translation>Jahr oder Gruppe</translation>
  </message>
  <message>
   <source>Decimal mark</source>
   <translation>Dezimalzeichen</translation>
  </message>
  <message>
   <source>Marks for zero</source>
   <translation>Zeichen für null</translation>
  </message>
  <message>
   <source>Second part of the id</source>
   <translation>Zweiter Teil der Kennung</translation>
  </message>
  <message>
   <source>Joined zones</source>
   <translation>Verknüpfte Zonen</translation>
  </message>
  <message>
   <source>Every zone, with the table's fields added.</source>
   <translation>Jede Zone, ergänzt um die Felder der Tabelle.</translation>
  </message>
  <message>
   <source>Unmatched zones and rows</source>
   <translation>Zonen und Zeilen ohne Gegenstück</translation>
  </message>
  <message>
   <source>The zones that have no row, and the rows that have no zone.</source>
   <translation>Die Zonen ohne Zeile und die Zeilen ohne Zone.</translation>
  </message>
  <message>
   <source>Number of matched zones</source>
   <translation>Anzahl der zugeordneten Zonen</translation>
  </message>
  <message>
   <source>{parameter} has nothing to join but its ids.</source>
   <translation>{parameter} enthält außer den Kennungen nichts zum Verknüpfen.</translation>
  </message>
  <message>
   <source>Zones with {table}</source>
   <translation>Zonen mit {table}</translation>
  </message>
  <message>
   <source>The join would add {count} fields, and the limit is {limit}. Choose those that you need in {parameter}.</source>
   <translation>Die Verknüpfung würde {count} Felder hinzufügen, die Grenze liegt bei {limit}. Wählen Sie die benötigten Felder in {parameter}.</translation>
  </message>
  <message>
   <source>Until then, the field is kept as text.</source>
   <translation>Bis dahin bleibt das Feld Text.</translation>
  </message>
  <message>
   <source>Some zones have no row for {group}, and get NULL there: {ids}.</source>
   <translation>Einige Zonen haben keine Zeile für {group} und erhalten dort NULL: {ids}.</translation>
  </message>
  <message>
   <source>The join would add {count} fields, and the limit is {limit}. Choose fewer, and check that {parameter} is a year or a group.</source>
   <translation>Die Verknüpfung ergäbe {count} Felder, die Grenze ist {limit}. Wählen Sie weniger, und prüfen Sie, ob {parameter} ein Jahr oder eine Gruppe ist.</translation>
  </message>
  <message>
   <source>{table} has several rows for one zone: {rows}. Zones affected: {count}. If the rows are years or groups, choose the fields that tell them apart in {parameter}.</source>
   <translation>{table} hat mehrere Zeilen für eine Zone: {rows}. Betroffene Zonen: {count}. Wenn die Zeilen Jahre oder Gruppen sind, wählen Sie die unterscheidenden Felder in {parameter}.</translation>
  </message>
  <message>
   <source>They differ in {fields}.</source>
   <translation>Sie unterscheiden sich in {fields}.</translation>
  </message>
  <message>
   <source>Indices and correlations by scale</source>
   <translation>Indizes und Korrelationen nach Maßstabsebene</translation>
  </message>
  <message>
   <source>multiscalar,MAUP,correlation,scale,threshold,eligibility,Grasland,travel time,network,neighborhood,neighbourhood,service area,isochrone</source>
   <translation>multiskalar,MAUP,Korrelation,Maßstab,Schwelle,Förderfähigkeit,Grasland,Reisezeit,Netz,Nachbarschaft,Einzugsgebiet,Isochrone</translation>
  </message>
  <message>
   <source>Shows how an index, a correlation or a threshold changes with scale.</source>
   <translation>Zeigt, wie sich ein Index, eine Korrelation oder ein Schwellenwert mit der Maßstabsebene ändert.</translation>
  </message>
  <message>
   <source>Each count is summed around each zone with distance decay, at every span; span 0 is the zone alone. Your expression turns those sums into an index, such as growth or a ratio.</source>
   <translation>Jede Anzahl wird bei jeder Reichweite mit Distanzabnahme um jede Zone summiert; Reichweite 0 ist die Zone allein. Ihr Ausdruck macht aus diesen Summen einen Index, etwa ein Wachstum oder ein Verhältnis.</translation>
  </message>
  <message>
   <source>This tests for the modifiable areal unit problem (MAUP): a finding that holds at only one span may be an effect of the zoning.</source>
   <translation>So wird auf das Problem der veränderbaren Gebietseinheit (MAUP) geprüft: Ein Befund, der nur bei einer Reichweite gilt, kann eine Folge der Zoneneinteilung sein.</translation>
  </message>
  <message>
   <source>With roads or a table of travel times, neighbourhoods are measured by travel instead of in a straight line.</source>
   <translation>Mit Straßen oder einer Reisezeittabelle werden Nachbarschaften nach dem Reiseweg statt in Luftlinie gemessen.</translation>
  </message>
  <message>
   <source>Index</source>
   <translation>Index</translation>
  </message>
  <message>
   <source>Any expression of the chosen fields, such as "new" / "old" - 1. With bins, it may use "median". Default: the median, otherwise the first averaged field, otherwise the distance-weighted sum of the first count.</source>
   <translation>Ein beliebiger Ausdruck aus den gewählten Feldern, etwa "new" / "old" - 1. Mit Klassen darf er "median" verwenden. Vorgabe: der Median, sonst das erste gemittelte Feld, sonst die entfernungsgewichtete Summe der ersten Anzahl.</translation>
  </message>
  <message>
   <source>The population, by which counts are divided before they are correlated. It does not divide the index. Default: densities are correlated, which mostly reflects population.</source>
   <translation>Die Bevölkerung, durch die Anzahlen vor der Korrelation geteilt werden. Der Index wird nicht durch sie geteilt. Vorgabe: Dichten werden korreliert, was vor allem die Bevölkerung widerspiegelt.</translation>
  </message>
  <message>
   <source>Rates or averages (intensive variables), such as altitude or income, which must not be summed. They are weighted by the denominator, or else by area.</source>
   <translation>Raten oder Mittelwerte (intensive Größen), etwa Höhe oder Einkommen, die nicht summiert werden dürfen. Sie werden mit dem Nenner gewichtet, sonst mit der Fläche.</translation>
  </message>
  <message>
   <source>Default: 1, 2, 4 and 8 minimum spans; with roads or a table, 5, 10, 15 min.</source>
   <translation>Vorgabe: das 1-, 2-, 4- und 8-Fache der kleinsten Reichweite; mit Straßen oder Tabelle 5, 10, 15 min.</translation>
  </message>
  <message>
   <source>A value of the index. The table counts the zones below it, and their population, at each span.</source>
   <translation>Ein Wert des Index. Die Tabelle zählt bei jeder Reichweite die Zonen darunter und ihre Bevölkerung.</translation>
  </message>
  <message>
   <source>The counts to sum around each zone. The first is reported as the population below the threshold.</source>
   <translation>Die Anzahlen, die um jede Zone summiert werden. Die erste wird als Bevölkerung unter dem Schwellenwert ausgewiesen.</translation>
  </message>
  <message>
   <source>Denominator</source>
   <translation>Nenner</translation>
  </message>
  <message>
   <source>Threshold</source>
   <translation>Schwellenwert</translation>
  </message>
  <message>
   <source>Fields to average</source>
   <translation>Zu mittelnde Felder</translation>
  </message>
  <message>
   <source>Zones by scale</source>
   <translation>Zonen nach Maßstabsebene</translation>
  </message>
  <message>
   <source>The zones, with a field of the index for each span.</source>
   <translation>Die Zonen mit einem Feld des Index für jede Reichweite.</translation>
  </message>
  <message>
   <source>Table by scale</source>
   <translation>Tabelle nach Maßstabsebene</translation>
  </message>
  <message>
   <source>A row for each span, with the range of the index, the correlations, and the zones and population below the threshold.</source>
   <translation>Eine Zeile je Reichweite mit der Spannweite des Index, den Korrelationen sowie den Zonen und der Bevölkerung unter dem Schwellenwert.</translation>
  </message>
  <message>
   <source>A page with charts of the index and the correlations against the span.</source>
   <translation>Eine Seite mit Diagrammen des Index und der Korrelationen über der Reichweite.</translation>
  </message>
  <message>
   <source>{index} by scale</source>
   <translation>{index} nach Maßstabsebene</translation>
  </message>
  <message>
   <source>Summary of {index} by scale</source>
   <translation>Übersicht über {index} nach Maßstab</translation>
  </message>
  <message>
   <source>{subject}, span {span}</source>
   <translation>{subject}, Reichweite {span}</translation>
  </message>
  <message>
   <source>Choose at least one field in {parameter}.</source>
   <translation>Wählen Sie mindestens ein Feld in {parameter}.</translation>
  </message>
  <message>
   <source>{parameter} defines "median" for the index, so no chosen field may have that name. Rename the field.</source>
   <translation>{parameter} definiert "median" für den Index, daher darf kein gewähltes Feld so heißen. Benennen Sie das Feld um.</translation>
  </message>
  <message>
   <source>{denominator} is used only for the correlations, so the map shows a count. For a rate, choose both fields as counts, and divide them in {index}.</source>
   <translation>{denominator} wird nur für die Korrelationen verwendet, daher zeigt die Karte eine Anzahl. Für eine Rate wählen Sie beide Felder als Anzahlen und teilen sie in {index}.</translation>
  </message>
  <message>
   <source>it uses the geometry, which a neighbourhood does not have.</source>
   <translation>er verwendet die Geometrie, die eine Nachbarschaft nicht hat.</translation>
  </message>
  <message>
   <source>it uses {field}, which is not in {parameter}.</source>
   <translation>Der Ausdruck verwendet {field}, das nicht in {parameter} enthalten ist.</translation>
  </message>
  <message>
   <source>it gives {value}, which is not a number.</source>
   <translation>Der Ausdruck ergibt {value}, was keine Zahl ist.</translation>
  </message>
  <message>
   <source>{parameter} cannot be used: {cause}</source>
   <translation>{parameter} kann nicht verwendet werden: {cause}</translation>
  </message>
  <message>
   <source>Span, {unit} (0 is the zone alone)</source>
   <translation>Reichweite, {unit} (0 ist die Zone allein)</translation>
  </message>
  <message>
   <source>Index under {threshold}</source>
   <translation>Index unter {threshold}</translation>
  </message>
  <message>
   <source>Lowest</source>
   <translation>Minimum</translation>
  </message>
  <message>
   <source>Median</source>
   <translation>Median</translation>
  </message>
  <message>
   <source>Highest</source>
   <translation>Maximum</translation>
  </message>
  <message>
   <source>The index, over all zones</source>
   <translation>Der Index über alle Zonen</translation>
  </message>
  <message>
   <source>Span, {unit}</source>
   <translation>Reichweite, {unit}</translation>
  </message>
  <message>
   <source>Correlation between densities</source>
   <translation>Korrelation zwischen den Dichten</translation>
  </message>
  <message>
   <source>These are correlations of counts per km². Any two counts of people are high in the same towns, so they mostly measure population. Choose a denominator to correlate shares.</source>
   <translation>Dies sind Korrelationen von Anzahlen je km². Zwei Anzahlen von Menschen sind stets in denselben Städten hoch und messen daher vor allem die Bevölkerung. Wählen Sie einen Nenner, um Anteile zu korrelieren.</translation>
  </message>
  <message>
   <source>These are correlations of shares: each count is divided by {field}. If that field is itself among the counts, its density per km² is used. Zones where it is 0 are left out.</source>
   <translation>Dies sind Korrelationen von Anteilen: Jede Anzahl wird durch {field} geteilt. Gehört dieses Feld selbst zu den Anzahlen, wird seine Dichte je km² verwendet. Zonen, in denen es 0 ist, werden ausgelassen.</translation>
  </message>
  <message>
   <source>Correlation between shares of {field}</source>
   <translation>Korrelation zwischen Anteilen an {field}</translation>
  </message>
  <message>
   <source>Select two or more surfaces, or polygon layers with a graduated style, in the Layers panel. For other maps, copy the style of one layer and paste it on the other.</source>
   <translation>Wählen Sie im Layerfenster mindestens zwei Oberflächen oder abgestufte Polygone. Bei anderen Karten kopieren Sie den Stil der einen auf die andere.</translation>
  </message>
  <message>
   <source>These surfaces have different units, so one scale would mislead: {units}.</source>
   <translation>Diese Oberflächen haben verschiedene Einheiten; eine gemeinsame Skala wäre irreführend: {units}.</translation>
  </message>
  <message>
   <source>These surfaces hold counts per cell, and their cells differ in size, so one scale would mislead. Make them with one cell size, or as densities.</source>
   <translation>Diese Oberflächen enthalten Anzahlen je Zelle, und ihre Zellen sind verschieden groß, daher wäre eine gemeinsame Skala irreführend. Erstellen Sie sie mit derselben Zellgröße oder als Dichten.</translation>
  </message>
  <message>
   <source>{layer} is not drawn as a single-band surface, so it cannot share a scale.</source>
   <translation>{layer} wird nicht als Oberfläche mit einem Kanal dargestellt und kann daher keine Skala teilen.</translation>
  </message>
  <message>
   <source>{layer} is classified by an expression. Store its result in a field, and classify by that field.</source>
   <translation>{layer} ist nach einem Ausdruck klassifiziert. Speichern Sie dessen Ergebnis in einem Feld, und klassifizieren Sie nach diesem Feld.</translation>
  </message>
  <message>
   <source>{layer} is classified by the field {field}, which holds {value}. Convert the field to numbers first.</source>
   <translation>{layer} ist nach dem Feld {field} klassifiziert, das {value} enthält. Wandeln Sie das Feld zuerst in Zahlen um.</translation>
  </message>
  <message>
   <source>Poisson kriging of rates</source>
   <translation>Poisson-Kriging von Raten</translation>
  </message>
  <message>
   <source>disease,risk,mortality,incidence,epidemiology,small numbers,kriging,disease mapping,relative risk,regression,survey,small area estimation</source>
   <translation>Krankheit,Risiko,Mortalität,Inzidenz,Epidemiologie,kleine Fallzahlen,Kriging,Krankheitskartierung,relatives Risiko,Regression,Stichprobe,kleinräumige Schätzung</translation>
  </message>
  <message>
   <source>Estimates risk from cases and population, filtering the noise of small numbers.</source>
   <translation>Schätzt das Risiko aus Fällen und Bevölkerung und filtert dabei das Rauschen kleiner Zahlen.</translation>
  </message>
  <message>
   <source>A rate from a small population is unstable. Each zone's rate is weighted by its population and smoothed toward its neighbours' rates, so the surface deliberately does not reproduce each zone's cases.</source>
   <translation>Eine Rate aus einer kleinen Bevölkerung ist instabil. Die Rate jeder Zone wird mit ihrer Bevölkerung gewichtet und zu den Raten ihrer Nachbarn hin geglättet, sodass die Oberfläche die Fälle jeder Zone bewusst nicht wiedergibt.</translation>
  </message>
  <message>
   <source>Risk is given in cases per person. With expected cases in place of the population, it is a relative risk. To try it on the North Carolina sample, use SID74 as the cases and BIR74 as the population.</source>
   <translation>Das Risiko wird in Fällen je Person angegeben. Mit erwarteten Fällen anstelle der Bevölkerung ist es ein relatives Risiko. Verwenden Sie im Beispiel North Carolina SID74 als Fälle und BIR74 als Bevölkerung.</translation>
  </message>
  <message>
   <source>Covariates add a regression on the log risk, whose coefficients allow for spatial autocorrelation. With a margin of error, the algorithm smooths survey estimates.</source>
   <translation>Kovariaten ergänzen eine Regression des Log-Risikos, deren Koeffizienten die räumliche Autokorrelation berücksichtigen. Mit einer Fehlerspanne glättet der Algorithmus Stichprobenschätzungen.</translation>
  </message>
  <message>
   <source>Cases</source>
   <translation>Fälle</translation>
  </message>
  <message>
   <source>The number of cases in each zone.</source>
   <translation>Die Zahl der Fälle in jeder Zone.</translation>
  </message>
  <message>
   <source>Population</source>
   <translation>Bevölkerung</translation>
  </message>
  <message>
   <source>The population at risk in each zone, or its expected cases from indirect standardisation.</source>
   <translation>Die Risikobevölkerung jeder Zone oder ihre erwarteten Fälle aus der indirekten Standardisierung.</translation>
  </message>
  <message>
   <source>Covariates</source>
   <translation>Kovariaten</translation>
  </message>
  <message>
   <source>Numeric fields that may explain the risk, such as the share of people who smoke.</source>
   <translation>Numerische Felder, die das Risiko erklären könnten, etwa der Anteil der Rauchenden.</translation>
  </message>
  <message>
   <source>Margin of error</source>
   <translation>Fehlerspanne</translation>
  </message>
  <message>
   <source>The 90% margin of error of the cases, as a count, if they are survey estimates.</source>
   <translation>Die 90-%-Fehlerspanne der Fälle, als Anzahl, falls sie Stichprobenschätzungen sind.</translation>
  </message>
  <message>
   <source>Population raster</source>
   <translation>Bevölkerungsraster</translation>
  </message>
  <message>
   <source>A raster of where people live within each zone. Default: a smooth surface interpolated from the zones' populations.</source>
   <translation>Ein Raster, das zeigt, wo die Menschen innerhalb jeder Zone leben. Standard: eine aus den Bevölkerungen der Zonen interpolierte glatte Oberfläche.</translation>
  </message>
  <message>
   <source>Threshold of relative risk</source>
   <translation>Schwelle des relativen Risikos</translation>
  </message>
  <message>
   <source>The multiple of the overall rate above which a risk counts as raised. For example, 1.5 gives the probability that the risk is over 50% higher. Default: 1.</source>
   <translation>Das Vielfache der Gesamtrate, ab dem ein Risiko als erhöht gilt. Zum Beispiel ergibt 1,5 die Wahrscheinlichkeit, dass das Risiko um mehr als 50 % höher ist. Standard: 1.</translation>
  </message>
  <message>
   <source>Risk</source>
   <translation>Risiko</translation>
  </message>
  <message>
   <source>The smoothed risk in cases per person, or the relative risk if expected cases were given.</source>
   <translation>Das geglättete Risiko in Fällen je Person oder, bei erwarteten Fällen, das relative Risiko.</translation>
  </message>
  <message>
   <source>The standard deviation of the estimated risk in each cell, in the same units as the risk.</source>
   <translation>Die Standardabweichung des geschätzten Risikos in jeder Zelle, in denselben Einheiten wie das Risiko.</translation>
  </message>
  <message>
   <source>Probability of a raised risk</source>
   <translation>Wahrscheinlichkeit eines erhöhten Risikos</translation>
  </message>
  <message>
   <source>The probability that the relative risk in each cell is above the threshold.</source>
   <translation>Die Wahrscheinlichkeit, dass das relative Risiko in jeder Zelle über der Schwelle liegt.</translation>
  </message>
  <message>
   <source>Zones with filtered rates</source>
   <translation>Zonen mit gefilterten Raten</translation>
  </message>
  <message>
   <source>The zones with their raw rate, and their smoothed risk with its standard deviation, its 95% interval and the probability that it is raised.</source>
   <translation>Die Zonen mit ihrer rohen Rate und ihrem geglätteten Risiko samt Standardabweichung, 95-%-Intervall und der Wahrscheinlichkeit, dass es erhöht ist.</translation>
  </message>
  <message>
   <source>Coefficients</source>
   <translation>Koeffizienten</translation>
  </message>
  <message>
   <source>A table of the change in log risk per unit of each covariate, with its 95% interval.</source>
   <translation>Eine Tabelle der Änderung des Log-Risikos je Einheit jeder Kovariate, mit ihrem 95-%-Intervall.</translation>
  </message>
  <message>
   <source>A page with the main findings, a map, the zones with the highest risk and the method.</source>
   <translation>Eine Seite mit den wichtigsten Ergebnissen, einer Karte, den Zonen mit dem höchsten Risiko und der Methode.</translation>
  </message>
  <message>
   <source>The shape of the risk's variogram. The automatic choice is exponential. Estimates are averaged over the likely values of any range or sill that you leave unset.</source>
   <translation>Die Form des Variogramms des Risikos. Die automatische Wahl ist exponentiell. Die Schätzungen werden über die wahrscheinlichen Werte von Reichweite und Schwellenwert gemittelt, soweit Sie diese leer lassen.</translation>
  </message>
  <message>
   <source>The variance of the true risk, in the risk's units squared, or alpha for de Wijs. A smaller sill smooths more. Default: estimated from the zones.</source>
   <translation>Die Varianz des wahren Risikos, in dessen quadrierten Einheiten, bei de Wijs Alpha. Ein kleinerer Schwellenwert glättet stärker. Standard: aus den Zonen geschätzt.</translation>
  </message>
  <message>
   <source>The field of cases cannot also be a covariate. Remove it from {parameter}.</source>
   <translation>Das Feld der Fälle kann nicht zugleich eine Kovariate sein. Entfernen Sie es aus {parameter}.</translation>
  </message>
  <message>
   <source>No zone has a value in every field of {parameter}.</source>
   <translation>Keine Zone hat in jedem Feld von {parameter} einen Wert.</translation>
  </message>
  <message>
   <source>Zones with no value for the covariate {field} were left out: {features}. Cases left out: {count}. Fill in the values, or remove that covariate.</source>
   <translation>Zonen ohne Wert für die Kovariate {field} wurden ausgelassen: {features}. Ausgelassene Fälle: {count}. Ergänzen Sie die Werte oder entfernen Sie diese Kovariate.</translation>
  </message>
  <message>
   <source>Change in log risk per unit of {field} (95% interval): {slope}.</source>
   <translation>Änderung des Log-Risikos je Einheit von {field} (95-%-Intervall): {slope}.</translation>
  </message>
  <message>
   <source>Field</source>
   <translation>Feld</translation>
  </message>
  <message>
   <source>Change in log risk per unit (95% interval)</source>
   <translation>Änderung des Log-Risikos je Einheit (95-%-Intervall)</translation>
  </message>
  <message>
   <source>Standard deviation (SD) among zones</source>
   <translation>Standardabweichung (SD) zwischen den Zonen</translation>
  </message>
  <message>
   <source>Risk ratio per SD (95% interval)</source>
   <translation>Risikoverhältnis je SD (95-%-Intervall)</translation>
  </message>
  <message>
   <source>The coefficients were fitted together with the spatial effect. They describe differences between zones, and may not hold for individuals.</source>
   <translation>Die Koeffizienten wurden zusammen mit dem räumlichen Effekt geschätzt. Sie beschreiben Unterschiede zwischen Zonen und müssen für Einzelne nicht gelten.</translation>
  </message>
  <message>
   <source>Residual risk, after allowing for the covariates</source>
   <translation>Restrisiko nach Berücksichtigung der Kovariaten</translation>
  </message>
  <message>
   <source>Coefficients, {rate}</source>
   <translation>Koeffizienten, {rate}</translation>
  </message>
  <message>
   <source>The variogram and its fit</source>
   <translation>Das Variogramm und seine Anpassung</translation>
  </message>
  <message>
   <source>Risk, {rate}</source>
   <translation>Risiko, {rate}</translation>
  </message>
  <message>
   <source>Standard deviation of risk, {rate}</source>
   <translation>Standardabweichung des Risikos, {rate}</translation>
  </message>
  <message>
   <source>Probability of a raised risk, {rate}</source>
   <translation>Wahrscheinlichkeit eines erhöhten Risikos, {rate}</translation>
  </message>
  <message>
   <source>Probability of a relative risk above {threshold}, {rate}</source>
   <translation>Wahrscheinlichkeit eines relativen Risikos über {threshold}, {rate}</translation>
  </message>
  <message>
   <source>Filtered rates, {rate}</source>
   <translation>Gefilterte Raten, {rate}</translation>
  </message>
  <message>
   <source>The overall rate is {rate}.</source>
   <translation>Die Gesamtrate beträgt {rate}.</translation>
  </message>
  <message>
   <source>The overall ratio of cases to expected cases is {rate}.</source>
   <translation>Das Gesamtverhältnis der Fälle zu den erwarteten Fällen beträgt {rate}.</translation>
  </message>
  <message>
   <source>A risk counts as raised above {threshold} times that, which is {rate}.</source>
   <translation>Ein Risiko gilt als erhöht, wenn es das {threshold}-Fache davon übersteigt, also {rate}.</translation>
  </message>
  <message>
   <source>The zones' rates differ no more than would be expected by chance.</source>
   <translation>Die Raten der Zonen unterscheiden sich nicht stärker, als durch Zufall zu erwarten wäre.</translation>
  </message>
  <message>
   <source>The estimated risk is highest in {zone}, at {risk}.</source>
   <translation>Das geschätzte Risiko ist in {zone} am höchsten, mit {risk}.</translation>
  </message>
  <message>
   <source>The estimated relative risk is highest in {zone}, at {risk}.</source>
   <translation>Das geschätzte relative Risiko ist in {zone} am höchsten, mit {risk}.</translation>
  </message>
  <message>
   <source>The whole 95% interval lies above {rate} in {raised} of the {zones} zones.</source>
   <translation>In {raised} der {zones} Zonen liegt das ganze 95-%-Intervall über {rate}.</translation>
  </message>
  <message>
   <source>Raw rate{unit}</source>
   <translation>Rohe Rate{unit}</translation>
  </message>
  <message>
   <source>Risk{unit} (95% interval)</source>
   <translation>Risiko{unit} (95-%-Intervall)</translation>
  </message>
  <message>
   <source>Raw ratio</source>
   <translation>Rohes Verhältnis</translation>
  </message>
  <message>
   <source>Relative risk (95% interval)</source>
   <translation>Relatives Risiko (95-%-Intervall)</translation>
  </message>
  <message>
   <source>Zones, with the highest risk first</source>
   <translation>Zonen, mit dem höchsten Risiko zuerst</translation>
  </message>
  <message>
   <source>The risk was estimated from {field} over {denominator} in {layer} by area-to-point Poisson kriging (after Goovaerts 2006), which draws the rate of a small population toward those of its neighbours.</source>
   <translation>Das Risiko wurde aus {field} bezogen auf {denominator} in {layer} durch Fläche-zu-Punkt-Poisson-Kriging (nach Goovaerts 2006) geschätzt, das die Rate einer kleinen Bevölkerung denen ihrer Nachbarn annähert.</translation>
  </message>
  <message>
   <source>Within zones, the population followed the pycnophylactic surface (Tobler 1979).</source>
   <translation>Innerhalb der Zonen folgte die Bevölkerung der pyknophylaktischen Oberfläche (Tobler 1979).</translation>
  </message>
  <message>
   <source>Within zones, the population followed the raster {raster}.</source>
   <translation>Innerhalb der Zonen folgte die Bevölkerung dem Raster {raster}.</translation>
  </message>
  <message>
   <source>Estimates were averaged over variograms, weighted by their restricted likelihood.</source>
   <translation>Die Schätzungen wurden über Variogramme gemittelt, gewichtet mit deren restringierter Likelihood.</translation>
  </message>
  <message>
   <source>The log risk included {fields}, with coefficients fitted together with the spatial effect by penalised quasi-likelihood.</source>
   <translation>In das Log-Risiko ging Folgendes ein: {fields}. Die Koeffizienten wurden zusammen mit dem räumlichen Effekt durch penalisierte Quasi-Likelihood geschätzt.</translation>
  </message>
  <message>
   <source>Each zone's sampling error was taken from its 90% margin of error in {field}, instead of from the Poisson distribution.</source>
   <translation>Der Stichprobenfehler jeder Zone wurde ihrer 90-%-Fehlerspanne in {field} entnommen statt der Poisson-Verteilung.</translation>
  </message>
  <message>
   <source>The 95% intervals and the probabilities come from a beta or gamma distribution with the kriged mean and variance, with no correction for multiple testing.</source>
   <translation>Die 95-%-Intervalle und die Wahrscheinlichkeiten stammen aus einer Beta- oder Gammaverteilung mit Mittelwert und Varianz des Krigings, ohne Korrektur für multiples Testen.</translation>
  </message>
  <message>
   <source>Multiscalar potential</source>
   <translation>Multiskalares Potenzial</translation>
  </message>
  <message>
   <source>Grasland,Mathian,Vincent,Hypercarte,Stewart,population potential,multiscalar,multiscale,several scales,Gaussian neighbourhood,Gaussian neighborhood,distance decay,kernel density,smoothing,heatmap,population grid,accessibility</source>
   <translation>Grasland,Mathian,Vincent,Hypercarte,Stewart,multiscalar potential,Bevölkerungspotenzial,mehrere Maßstäbe,Gaußsche Nachbarschaft,Distanzabnahme,Kerndichte,Glättung,Heatmap,Bevölkerungsraster,Erreichbarkeit</translation>
  </message>
  <message>
   <source>Maps the distance-weighted sum or kernel density of a count, with a raster band for each span.</source>
   <translation>Kartiert die entfernungsgewichtete Summe oder Kerndichte einer Anzahl, mit einem Rasterkanal je Reichweite.</translation>
  </message>
  <message>
   <source>A density depends on the size of the neighbourhood in which it is measured, so give several spans (bandwidths) and compare the bands. The weighted count is divided by the weighted land area, so the density does not fade at the edge of the map.</source>
   <translation>Eine Dichte hängt von der Größe der Nachbarschaft ab, in der sie gemessen wird; geben Sie daher mehrere Reichweiten (Bandbreiten) an und vergleichen Sie die Kanäle. Die gewichtete Anzahl wird durch die gewichtete Landfläche geteilt, sodass die Dichte am Kartenrand nicht abfällt.</translation>
  </message>
  <message>
   <source>To compare two dates on different zones, align the second run to the first.</source>
   <translation>Um zwei Zeitpunkte mit unterschiedlichen Zonen zu vergleichen, richten Sie den zweiten Lauf am ersten aus.</translation>
  </message>
  <message>
   <source>Density per km², or ratio</source>
   <translation>Dichte pro km² oder Verhältnis</translation>
  </message>
  <message>
   <source>Potential</source>
   <translation>Potenzial</translation>
  </message>
  <message>
   <source>Share of the total</source>
   <translation>Anteil an der Gesamtsumme</translation>
  </message>
  <message>
   <source>Concentration index</source>
   <translation>Konzentrationsindex</translation>
  </message>
  <message>
   <source>What the raster holds. The potential is the distance-weighted count around each cell. The concentration index is the density or ratio divided by that of the whole map, so 1 is average.</source>
   <translation>Was das Raster enthält. Das Potenzial ist die entfernungsgewichtete Anzahl um jede Zelle. Der Konzentrationsindex ist die Dichte oder das Verhältnis, geteilt durch den Wert der ganzen Karte; 1 ist also der Durchschnitt.</translation>
  </message>
  <message>
   <source>Polygons that clip the output. For points, they are also the land area from which densities are computed, and points outside them are left out.</source>
   <translation>Polygone, die die Ausgabe zuschneiden. Bei Punkten sind sie auch die Landfläche, aus der die Dichten berechnet werden, und Punkte außerhalb werden ausgelassen.</translation>
  </message>
  <message>
   <source>A raster of counts per pixel, such as a population grid, to use instead of points or zones. Isopleth's own surfaces of a count may be in any units.</source>
   <translation>Ein Raster mit Anzahlen je Pixel, etwa ein Bevölkerungsraster, anstelle von Punkten oder Zonen. Isopleths eigene Oberflächen einer Anzahl dürfen beliebige Einheiten haben.</translation>
  </message>
  <message>
   <source>Default: the minimum span, or a fiftieth of a raster's width if that is longer.</source>
   <translation>Vorgabe: die kleinste Reichweite oder ein Fünfzigstel der Breite eines Rasters, falls das mehr ist.</translation>
  </message>
  <message>
   <source>Points with two vectors for each span: the mean direction to the counts, and the gradient of the density or ratio.</source>
   <translation>Punkte mit zwei Vektoren je Reichweite: die mittlere Richtung zu den Anzahlen und der Gradient der Dichte oder des Verhältnisses.</translation>
  </message>
  <message>
   <source>Points or zones</source>
   <translation>Punkte oder Zonen</translation>
  </message>
  <message>
   <source>The points or polygons that hold the counts. A polygon's count is spread evenly over its area.</source>
   <translation>Die Punkte oder Polygone mit den Anzahlen. Die Anzahl eines Polygons wird gleichmäßig über seine Fläche verteilt.</translation>
  </message>
  <message>
   <source>Count</source>
   <translation>Anzahl</translation>
  </message>
  <message>
   <source>The field to sum, which polygons must have. Default: 1 for each point.</source>
   <translation>Das zu summierende Feld, das bei Polygonen nötig ist. Vorgabe: 1 je Punkt.</translation>
  </message>
  <message>
   <source>A second count, for a ratio.</source>
   <translation>Eine zweite Anzahl, für ein Verhältnis.</translation>
  </message>
  <message>
   <source>Raster of counts</source>
   <translation>Raster mit Anzahlen</translation>
  </message>
  <message>
   <source>Measure</source>
   <translation>Maß</translation>
  </message>
  <message>
   <source>Study area</source>
   <translation>Untersuchungsgebiet</translation>
  </message>
  <message>
   <source>A raster with a band for each span, from the shortest to the longest.</source>
   <translation>Ein Raster mit einem Kanal je Reichweite, von der kürzesten zur längsten.</translation>
  </message>
  <message>
   <source>Vectors</source>
   <translation>Vektoren</translation>
  </message>
  <message>
   <source>Minimum span, in metres</source>
   <translation>Kleinste Reichweite, in Metern</translation>
  </message>
  <message>
   <source>span {span} m</source>
   <translation>Reichweite {span} m</translation>
  </message>
  <message>
   <source>Potential of {subject} at {spans}</source>
   <translation>Potenzial von {subject} bei {spans}</translation>
  </message>
  <message>
   <source>Span {span}</source>
   <translation>Reichweite {span}</translation>
  </message>
  <message>
   <source>ratio</source>
   <translation>Verhältnis</translation>
  </message>
  <message>
   <source>potential</source>
   <translation>Potenzial</translation>
  </message>
  <message>
   <source>share</source>
   <translation>Anteil</translation>
  </message>
  <message>
   <source>concentration</source>
   <translation>Konzentration</translation>
  </message>
  <message>
   <source>span {span}</source>
   <translation>Reichweite {span}</translation>
  </message>
  <message>
   <source>Gradient of {subject}</source>
   <translation>Gradient von {subject}</translation>
  </message>
  <message>
   <source>Set either {layer} or {raster}, but not both.</source>
   <translation>Geben Sie entweder {layer} oder {raster} an, aber nicht beides.</translation>
  </message>
  <message>
   <source>There are no counts to map. Set either {layer} or {raster}.</source>
   <translation>Es gibt keine Anzahlen zum Kartieren. Geben Sie entweder {layer} oder {raster} an.</translation>
  </message>
  <message>
   <source>{denominator} is a field of {layer}, so it cannot be used with {raster}. For a ratio of two rasters, map the potential of each on one grid, and divide one by the other.</source>
   <translation>{denominator} ist ein Feld von {layer} und kann daher nicht mit {raster} verwendet werden. Für das Verhältnis zweier Raster berechnen Sie beide Potenziale auf demselben Gitter und teilen das eine durch das andere.</translation>
  </message>
  <message>
   <source>{parameter} is ignored, because {other} is set.</source>
   <translation>{parameter} wird ignoriert, weil {other} gesetzt ist.</translation>
  </message>
  <message>
   <source>Choose a field in {parameter}, which is required for polygons.</source>
   <translation>Wählen Sie ein Feld in {parameter}; bei Polygonen ist es erforderlich.</translation>
  </message>
  <message>
   <source>Pycnophylactic interpolation</source>
   <translation>Pyknophylaktische Interpolation</translation>
  </message>
  <message>
   <source>Tobler,pycnophylactic,pycno,mass-preserving,volume-preserving,areal interpolation,disaggregation,disaggregate,downscaling,density surface,population,census,smoothing,Laplacian,biharmonic,barriers,zone means,rate,polygon to raster</source>
   <translation>Tobler,pycnophylactic,pycno,massenerhaltend,volumenerhaltend,Flächeninterpolation,Disaggregation,Downscaling,Dichteoberfläche,Bevölkerung,Zensus,Glättung,Laplace,biharmonisch,Barrieren,Zonenmittel,Rate,Polygon zu Raster</translation>
  </message>
  <message>
   <source>Makes a smooth density raster that preserves every zone's total.</source>
   <translation>Erzeugt ein glattes Dichteraster, das die Summe jeder Zone erhält.</translation>
  </message>
  <message>
   <source>Choose a polygon layer and a field of counts, such as people or births. The result is the smoothest surface that keeps each count inside its own zone (Tobler, 1979).</source>
   <translation>Wählen Sie einen Polygonlayer und ein Feld mit Anzahlen, etwa Einwohnern oder Geburten. Das Ergebnis ist die glatteste Oberfläche, die jede Anzahl in ihrer eigenen Zone belässt (Tobler, 1979).</translation>
  </message>
  <message>
   <source>It can also make a surface of averages, such as income, whose mean over each zone is the zone's value. Barriers and a maximum are among the advanced parameters.</source>
   <translation>Es lässt sich auch eine Oberfläche aus Mittelwerten erzeugen, etwa Einkommen, deren Mittel über jede Zone dem Wert der Zone entspricht. Barrieren und ein Maximum stehen unter den erweiterten Parametern.</translation>
  </message>
  <message>
   <source>Smoothing removes the steps at borders, but it cannot tell where people really live within a zone. For that, use Dasymetric surface with ancillary layers.</source>
   <translation>Die Glättung beseitigt die Sprünge an den Grenzen, kann aber nicht erkennen, wo die Menschen innerhalb einer Zone wirklich leben. Verwenden Sie dafür die dasymetrische Oberfläche mit Hilfslayern.</translation>
  </message>
  <message>
   <source>Denominator, for a rate</source>
   <translation>Nenner, für eine Rate</translation>
  </message>
  <message>
   <source>A second count, such as the population at risk. The output is then a smooth rate, which reproduces each zone's count when multiplied by the denominator's own surface.</source>
   <translation>Eine zweite Anzahl, etwa die Risikobevölkerung. Die Ausgabe ist dann eine glatte Rate, die, mit der Oberfläche des Nenners multipliziert, die Anzahl jeder Zone ergibt.</translation>
  </message>
  <message>
   <source>Smoothness</source>
   <translation>Art der Glättung</translation>
  </message>
  <message>
   <source>The measure of roughness to minimise. Laplacian minimises slopes. Biharmonic minimises curvature, which gives rounder peaks and takes longer.</source>
   <translation>Das zu minimierende Rauheitsmaß. Laplace minimiert die Neigungen. Biharmonisch minimiert die Krümmung, was rundere Gipfel ergibt und länger dauert.</translation>
  </message>
  <message>
   <source>Laplacian</source>
   <translation>Laplace</translation>
  </message>
  <message>
   <source>Biharmonic</source>
   <translation>Biharmonisch</translation>
  </message>
  <message>
   <source>The boundary condition. Zero gradient suits a study area cut out of a larger region. Zero density suits one surrounded by water or uninhabited land.</source>
   <translation>Die Randbedingung. Gradient null eignet sich für ein Untersuchungsgebiet, das aus einer größeren Region ausgeschnitten ist. Dichte null eignet sich für eines, das von Wasser oder unbewohntem Land umgeben ist.</translation>
  </message>
  <message>
   <source>Zero gradient</source>
   <translation>Gradient null</translation>
  </message>
  <message>
   <source>Barriers</source>
   <translation>Barrieren</translation>
  </message>
  <message>
   <source>Lines or polygon outlines, such as rivers or railways, across which nothing is smoothed. A part of a zone that they cut off receives its share of the count by area or by weight.</source>
   <translation>Linien oder Polygonumrisse, etwa Flüsse oder Bahnlinien, über die hinweg nicht geglättet wird. Ein abgetrennter Teil einer Zone erhält seinen Anteil an der Anzahl nach Fläche oder Gewicht.</translation>
  </message>
  <message>
   <source>Tolerance</source>
   <translation>Toleranz</translation>
  </message>
  <message>
   <source>The convergence tolerance, as the relative root-mean-square difference from the smoothest surface. Zone totals are exact at any tolerance.</source>
   <translation>Die Konvergenztoleranz, als relative quadratische Abweichung von der glattesten Oberfläche. Die Summen der Zonen sind bei jeder Toleranz exakt.</translation>
  </message>
  <message>
   <source>Reached the tolerance</source>
   <translation>Toleranz erreicht</translation>
  </message>
  <message>
   <source>Move counts to other zones</source>
   <translation>Anzahlen auf andere Zonen übertragen</translation>
  </message>
  <message>
   <source>reaggregate,areal interpolation,area weighting,apportion,crosswalk,catchment,census,apportionment,people in a buffer,exposed population,redistricting,summarize within</source>
   <translation>reaggregieren,Flächeninterpolation,Flächengewichtung,aufteilen,Umsteigeschlüssel,Einzugsgebiet,Zensus,Umschätzung,Einwohner im Puffer,betroffene Bevölkerung,Neuzuschnitt</translation>
  </message>
  <message>
   <source>Estimates counts for other polygons, such as new tracts or catchments.</source>
   <translation>Schätzt Anzahlen für andere Polygone, etwa neue Zählbezirke oder Einzugsgebiete.</translation>
  </message>
  <message>
   <source>This is areal interpolation: each source zone's count is divided among the targets that overlap it. Overlapping targets are each counted in full, and any count outside all the targets is reported.</source>
   <translation>Dies ist Flächeninterpolation: Die Anzahl jeder Quellzone wird auf die Zielzonen aufgeteilt, die sie überlappen. Überlappende Zielzonen werden jeweils voll gezählt, und jede Anzahl außerhalb aller Zielzonen wird gemeldet.</translation>
  </message>
  <message>
   <source>The field 'covered' is the fraction of the target that lies in a source. A target that touches no source gets NULL.</source>
   <translation>Das Feld 'covered' ist der Anteil der Zielzone, der in einer Quellzone liegt. Eine Zielzone, die keine Quellzone berührt, erhält NULL.</translation>
  </message>
  <message>
   <source>Ancillary layers, such as land cover, buildings or a population grid, make the estimates much more accurate. The log ends with the total inside the targets.</source>
   <translation>Hilfslayer wie Landbedeckung, Gebäude oder ein Bevölkerungsraster machen die Schätzungen viel genauer. Das Protokoll endet mit der Summe innerhalb der Zielzonen.</translation>
  </message>
  <message>
   <source>How a count is distributed within its zone. Area weighting assumes a uniform density. The other methods put more of it near denser neighbours. The dasymetric estimate is recommended.</source>
   <translation>Wie eine Anzahl innerhalb ihrer Zone verteilt wird. Die Flächengewichtung nimmt eine gleichmäßige Dichte an. Die anderen Methoden legen mehr davon nahe an dichtere Nachbarn. Empfohlen wird die dasymetrische Schätzung.</translation>
  </message>
  <message>
   <source>The counts (extensive variables) to apportion, such as people or households. A field named like a margin of error, such as TOTAL_M beside TOTAL_E, is treated as a margin.</source>
   <translation>Die aufzuteilenden Anzahlen (extensive Variablen), etwa Personen oder Haushalte. Ein Feld, das wie eine Fehlermarge heißt, etwa TOTAL_M neben TOTAL_E, wird als Fehlermarge behandelt.</translation>
  </message>
  <message>
   <source>As percentages of</source>
   <translation>In Prozent von</translation>
  </message>
  <message>
   <source>The denominator, such as the total population. Each count is also given as a percentage of it, with a margin of error and an interval if the count has them.</source>
   <translation>Der Nenner, etwa die Gesamtbevölkerung. Jede Anzahl wird auch als Prozentsatz davon angegeben, mit Fehlermarge und Intervall, falls die Anzahl diese hat.</translation>
  </message>
  <message>
   <source>Rates or averages (intensive variables), such as mean income or a percentage. Each target gets their weighted mean.</source>
   <translation>Raten oder Mittelwerte (intensive Variablen), etwa das mittlere Einkommen oder ein Prozentsatz. Jede Zielzone erhält ihr gewichtetes Mittel.</translation>
  </message>
  <message>
   <source>Weight averages by</source>
   <translation>Mittelwerte gewichten mit</translation>
  </message>
  <message>
   <source>The count that the rates or averages refer to, such as households. Default: they are weighted by area.</source>
   <translation>Die Anzahl, auf die sich die Raten oder Mittelwerte beziehen, etwa Haushalte. Standard: Sie werden nach Fläche gewichtet.</translation>
  </message>
  <message>
   <source>Round counts to whole numbers</source>
   <translation>Anzahlen auf ganze Zahlen runden</translation>
  </message>
  <message>
   <source>Rounds each estimate up or down in a way that preserves the totals.</source>
   <translation>Rundet jede Schätzung so auf oder ab, dass die Summen erhalten bleiben.</translation>
  </message>
  <message>
   <source>Add 90% intervals</source>
   <translation>90%-Intervalle hinzufügen</translation>
  </message>
  <message>
   <source>Adds a lower and an upper bound to each count and percentage, by simulating where people live within the source zones. The bounds include any margin of error.</source>
   <translation>Ergänzt jede Anzahl und jeden Prozentsatz um eine untere und eine obere Grenze, indem simuliert wird, wo die Menschen in den Quellzonen leben. Die Grenzen schließen etwaige Fehlermargen ein.</translation>
  </message>
  <message>
   <source>Targets with estimates</source>
   <translation>Zielzonen mit Schätzwerten</translation>
  </message>
  <message>
   <source>Every target with its attributes, the new fields and 'covered'.</source>
   <translation>Jede Zielzone mit ihren Attributen, den neuen Feldern und 'covered'.</translation>
  </message>
  <message>
   <source>Crosswalk</source>
   <translation>Umsteigetabelle</translation>
  </message>
  <message>
   <source>A table of the share of each source zone that goes to each target. Join it to other tables to apportion them in the same way.</source>
   <translation>Eine Tabelle mit dem Anteil jeder Quellzone, der an jede Zielzone geht. Verknüpfen Sie sie mit anderen Tabellen, um diese ebenso aufzuteilen.</translation>
  </message>
  <message>
   <source>An HTML page with the totals, a map, a table by target and a description of the method.</source>
   <translation>Eine HTML-Seite mit den Summen, einer Karte, einer Tabelle nach Zielzonen und einer Beschreibung der Methode.</translation>
  </message>
  <message>
   <source>Count that lies in no target</source>
   <translation>Anzahl außerhalb aller Zielzonen</translation>
  </message>
  <message>
   <source>{field} in the target zones</source>
   <translation>{field} in den Zielgebieten</translation>
  </message>
  <message>
   <source>{field} within {distance} of {layer}</source>
   <translation>{field} im Umkreis von {distance} um {layer}</translation>
  </message>
  <message>
   <source>Points, lines or polygons, such as addresses, roads or census blocks, in proportion to which each count is divided. The method then applies only to source zones that contain none.</source>
   <translation>Punkte, Linien oder Polygone, etwa Adressen, Straßen oder Zensusblöcke, zu denen proportional jede Anzahl aufgeteilt wird. Die Methode gilt dann nur für Quellzonen, die keine enthalten.</translation>
  </message>
  <message>
   <source>The field that holds each feature's weight, such as its dwellings. Default: its number of points, its length or its area.</source>
   <translation>Das Feld mit dem Gewicht jedes Objekts, etwa seinen Wohnungen. Standard: seine Punktzahl, Länge oder Fläche.</translation>
  </message>
  <message>
   <source>Layer of weights</source>
   <translation>Layer mit Gewichten</translation>
  </message>
  <message>
   <source>Weight of each feature</source>
   <translation>Gewicht jedes Objekts</translation>
  </message>
  <message>
   <source>The count whose distribution all fields share, so that no subgroup exceeds its total. Default: the largest count, with the dasymetric estimate, ancillary layers, percentages or a crosswalk; otherwise each field is distributed separately.</source>
   <translation>Die Anzahl, deren Verteilung alle Felder teilen, damit keine Teilgruppe ihre Summe übersteigt. Standard: die größte Anzahl bei dasymetrischer Schätzung, Hilfslayern, Prozentsätzen oder Umsteigetabelle; sonst wird jedes Feld einzeln verteilt.</translation>
  </message>
  <message>
   <source>Fields with a survey's margins of error. Each is paired with a count or average by name, as TOTAL_M is with TOTAL_E, or otherwise by order.</source>
   <translation>Felder mit den Fehlermargen einer Erhebung. Jedes wird einer Anzahl oder einem Mittelwert nach dem Namen zugeordnet, wie TOTAL_M zu TOTAL_E, sonst nach der Reihenfolge.</translation>
  </message>
  <message>
   <source>Categorical fields, such as the winning party. Each target gets the category with the largest share of it, and that share.</source>
   <translation>Kategoriale Felder, etwa die stärkste Partei. Jede Zielzone erhält die Kategorie mit dem größten Anteil an ihr sowie diesen Anteil.</translation>
  </message>
  <message>
   <source>The field that identifies each feature in the crosswalk and the report. Default: the feature id.</source>
   <translation>Das Feld, das jedes Objekt in der Umsteigetabelle und im Bericht kennzeichnet. Standard: die Objekt-ID.</translation>
  </message>
  <message>
   <source>Count that the others follow</source>
   <translation>Anzahl, der die anderen folgen</translation>
  </message>
  <message>
   <source>Margins of error</source>
   <translation>Fehlermargen</translation>
  </message>
  <message>
   <source>Fields</source>
   <translation>Felder</translation>
  </message>
  <message>
   <source>Id of the sources</source>
   <translation>ID der Quellzonen</translation>
  </message>
  <message>
   <source>Id of the targets</source>
   <translation>ID der Zielzonen</translation>
  </message>
  <message>
   <source>That percentage uses only the sources that have both values.</source>
   <translation>Dieser Prozentwert beruht nur auf den Quellzonen, die beide Werte haben.</translation>
  </message>
  <message>
   <source>The targets also contain {figures}.</source>
   <translation>Die Zielzonen enthalten außerdem {figures}.</translation>
  </message>
  <message>
   <source>The targets contain the full total of {total} in {field}. The survey's 90% interval for that total is {lower} to {upper}.</source>
   <translation>Die Zielzonen enthalten die volle Summe von {total} in {field}. Das 90-%-Intervall der Erhebung für diese Summe reicht von {lower} bis {upper}.</translation>
  </message>
  <message>
   <source>The targets contain the full total of {total} in {field}.</source>
   <translation>Die Zielzonen enthalten die volle Summe von {total} in {field}.</translation>
  </message>
  <message>
   <source>Of {total} in {field}, the targets contain {inside}, counting overlaps once (90% interval: {lower} to {upper}), which leaves {outside} outside.</source>
   <translation>Von {total} in {field} enthalten die Zielzonen {inside}, Überlappungen einmal gezählt (90-%-Intervall: {lower} bis {upper}); außerhalb bleibt ein Rest von {outside}.</translation>
  </message>
  <message>
   <source>Of {total} in {field}, the targets contain {inside}, counting overlaps once, which leaves {outside} outside.</source>
   <translation>Von {total} in {field} enthalten die Zielzonen {inside}, Überlappungen einmal gezählt; außerhalb bleibt ein Rest von {outside}.</translation>
  </message>
  <message>
   <source>Inside the targets, {field} comes to {count}, or {percent}% of {whole} (90% interval: {lower}% to {upper}%).</source>
   <translation>In den Zielzonen beträgt {field} {count}, also {percent} % von {whole} (90%-Intervall: {lower} % bis {upper} %).</translation>
  </message>
  <message>
   <source>Inside the targets, {field} comes to {count}, or {percent}% of {whole}.</source>
   <translation>In den Zielzonen beträgt {field} {count}, also {percent} % von {whole}.</translation>
  </message>
  <message>
   <source>{count} in {field}</source>
   <translation>{count} in {field}</translation>
  </message>
  <message>
   <source>{count} in {field} ({percent}%)</source>
   <translation>{count} in {field} ({percent} %)</translation>
  </message>
  <message>
   <source>Field {field} of {layer} has repeated or missing values, so a join on the crosswalk will not tell those zones apart.</source>
   <translation>Das Feld {field} von {layer} hat doppelte oder fehlende Werte; eine Verknüpfung über die Umsteigetabelle unterscheidet diese Zonen nicht.</translation>
  </message>
  <message>
   <source>{field} as a percentage of {whole}</source>
   <translation>{field} in Prozent von {whole}</translation>
  </message>
  <message>
   <source>The estimate of {field} as a percentage of {whole}</source>
   <translation>Die Schätzung von {field} in Prozent von {whole}</translation>
  </message>
  <message>
   <source>Area covered by the sources</source>
   <translation>Von den Quellzonen abgedeckte Fläche</translation>
  </message>
  <message>
   <source>The area covered by the sources</source>
   <translation>Die von den Quellzonen bedeckte Fläche</translation>
  </message>
  <message>
   <source>Share of the leading {field}</source>
   <translation>Anteil der führenden Kategorie von {field}</translation>
  </message>
  <message>
   <source>The share of the leading category of {field}</source>
   <translation>Der Anteil der führenden Kategorie von {field}</translation>
  </message>
  <message>
   <source>The estimate of {field}</source>
   <translation>Die Schätzung von {field}</translation>
  </message>
  <message>
   <source>{subject} is NULL in every target.</source>
   <translation>{subject} ist in jeder Zielzone NULL.</translation>
  </message>
  <message>
   <source>{subject} is {value} in every target that has a value.</source>
   <translation>{subject} beträgt {value} in jeder Zielzone, die einen Wert hat.</translation>
  </message>
  <message>
   <source>{subject} ranges from {lowest} in {bottom} to {highest} in {top}.</source>
   <translation>{subject} reicht von {lowest} in {bottom} bis {highest} in {top}.</translation>
  </message>
  <message>
   <source>Choose at least one field in {counts} or {averages}.</source>
   <translation>Wählen Sie mindestens ein Feld in {counts} oder {averages}.</translation>
  </message>
  <message>
   <source>The polygons to estimate values for, in any CRS. With a buffer, they may also be points or lines.</source>
   <translation>Die Polygone, für die Werte geschätzt werden, in beliebigem KBS. Mit einem Puffer dürfen es auch Punkte oder Linien sein.</translation>
  </message>
  <message>
   <source>The distance around each target to count within, in metres on the ground whatever the layer's CRS. The output then holds the buffers.</source>
   <translation>Die Entfernung um jede Zielzone, innerhalb derer gezählt wird, in Metern im Gelände, unabhängig vom KBS des Layers. Die Ausgabe enthält dann die Puffer.</translation>
  </message>
  <message>
   <source>Gives each source zone's whole count to the targets that touch it, so that none is lost in slivers. Tick this only if both layers are meant to cover the same area.</source>
   <translation>Gibt die ganze Anzahl jeder Quellzone an die Zielzonen, die sie berühren, damit nichts in Splittern verloren geht. Nur ankreuzen, wenn beide Layer dasselbe Gebiet abdecken sollen.</translation>
  </message>
  <message>
   <source>A related count that is known for the targets, such as dwellings, voters or an earlier census. Each source zone's count is divided in proportion to it (target-density weighting).</source>
   <translation>Eine verwandte Anzahl, die für die Zielzonen bekannt ist, etwa Wohnungen, Wahlberechtigte oder ein früherer Zensus. Die Anzahl jeder Quellzone wird proportional dazu aufgeteilt (Zieldichtegewichtung).</translation>
  </message>
  <message>
   <source>Tick this if the targets were drawn to hold similar numbers of people, as census tracts, blocks and precincts are. Do not tick it for municipalities, buffers or a grid.</source>
   <translation>Ankreuzen, wenn die Zielzonen so gezogen wurden, dass sie ähnlich viele Menschen enthalten, wie Zählbezirke, Blöcke und Wahlbezirke. Nicht für Gemeinden, Puffer oder ein Gitter ankreuzen.</translation>
  </message>
  <message>
   <source>Related count in the targets</source>
   <translation>Verwandte Anzahl in den Zielzonen</translation>
  </message>
  <message>
   <source>Assume similar populations</source>
   <translation>Ähnliche Bevölkerungszahlen annehmen</translation>
  </message>
  <message>
   <source>Keep the sources' totals</source>
   <translation>Summen der Quellzonen erhalten</translation>
  </message>
  <message>
   <source>Buffer around the targets</source>
   <translation>Puffer um die Ziele</translation>
  </message>
  <message>
   <source>{parameter} must be between 0 and {longest}.</source>
   <translation>{parameter} muss zwischen 0 und {longest} liegen.</translation>
  </message>
  <message>
   <source>{parameter} cannot be drawn in {crs} around {features}. Check the distance and the layer's CRS.</source>
   <translation>{parameter} lässt sich in {crs} nicht um {features} zeichnen. Prüfen Sie die Entfernung und das KBS des Layers.</translation>
  </message>
  <message>
   <source>{parameter} is a field of {layer}, which is not set.</source>
   <translation>{parameter} ist ein Feld von {layer}, das nicht angegeben ist.</translation>
  </message>
  <message>
   <source>{layer} is a surface of counts. If it was made from these same zones, the intervals are far too narrow. Give the dasymetric surface's learned weights instead.</source>
   <translation>{layer} ist eine Oberfläche von Anzahlen. Wurde sie aus denselben Zonen erzeugt, sind die Intervalle viel zu eng. Geben Sie stattdessen die gelernten Gewichte der dasymetrischen Oberfläche an.</translation>
  </message>
  <message>
   <source>{field} looks like a number of floors, but it is used as each feature's whole weight, so the size of the footprint is ignored. To weight by floor area, give the layer as {buildings}, and the field as {floors}.</source>
   <translation>{field} sieht nach einer Geschosszahl aus, dient aber als ganzes Gewicht jedes Objekts, sodass die Größe des Grundrisses unbeachtet bleibt. Um nach Geschossfläche zu gewichten, geben Sie den Layer als {buildings} und das Feld als {floors} an.</translation>
  </message>
  <message>
   <source>The targets are the areas within {distance} of the features of {layer}.</source>
   <translation>Die Zielzonen sind die Flächen im Umkreis von {distance} um die Objekte von {layer}.</translation>
  </message>
  <message>
   <source>Rows in the crosswalk, one for each overlap of a source and a target: {count}.</source>
   <translation>Zeilen im Umsteigeschlüssel, eine je Überschneidung von Quell- und Zielzone: {count}.</translation>
  </message>
  <message>
   <source>Sources</source>
   <translation>Quellzonen</translation>
  </message>
  <message>
   <source>Where a target cuts through source zones, its figures are estimates, which can be very inaccurate for a small target. For their 90% intervals, turn on {parameter}.</source>
   <translation>Wo eine Zielzone Quellzonen durchschneidet, sind ihre Zahlen Schätzungen, die bei einer kleinen Zielzone sehr ungenau sein können. Für ihre 90-%-Intervalle aktivieren Sie {parameter}.</translation>
  </message>
  <message>
   <source>Targets, from the highest to the lowest: {field}</source>
   <translation>Zielzonen, vom höchsten zum niedrigsten Wert: {field}</translation>
  </message>
  <message>
   <source>Further fields of the same targets</source>
   <translation>Weitere Felder derselben Zielzonen</translation>
  </message>
  <message>
   <source>The output layer has the remaining fields.</source>
   <translation>Die übrigen Felder stehen im Ausgabelayer.</translation>
  </message>
  <message>
   <source>In the sources</source>
   <translation>In den Quellzonen</translation>
  </message>
  <message>
   <source>Inside the targets</source>
   <translation>In den Zielzonen</translation>
  </message>
  <message>
   <source>90% interval</source>
   <translation>90%-Intervall</translation>
  </message>
  <message>
   <source>% of {field}</source>
   <translation>% von {field}</translation>
  </message>
  <message>
   <source>Outside</source>
   <translation>Außerhalb</translation>
  </message>
  <message>
   <source>All targets together</source>
   <translation>Alle Zielzonen zusammen</translation>
  </message>
  <message>
   <source>The percentages of {fields} use only the sources that have both values.</source>
   <translation>Die Prozentwerte von {fields} beruhen nur auf den Quellzonen, die beide Werte haben.</translation>
  </message>
  <message>
   <source>Its share</source>
   <translation>Ihr Anteil</translation>
  </message>
  <message>
   <source>{field} (90% interval)</source>
   <translation>{field} (90%-Intervall)</translation>
  </message>
  <message>
   <source>Values were transferred from {sources} to {targets} by areal interpolation.</source>
   <translation>Die Werte wurden durch Flächeninterpolation von {sources} auf {targets} übertragen.</translation>
  </message>
  <message>
   <source>Values were transferred from {sources} to buffers of {distance} around {targets} by areal interpolation.</source>
   <translation>Die Werte wurden durch Flächeninterpolation von {sources} auf Puffer von {distance} um {targets} übertragen.</translation>
  </message>
  <message>
   <source>Averages of {fields} were weighted by area.</source>
   <translation>Die Mittelwerte von {fields} wurden mit der Fläche gewichtet.</translation>
  </message>
  <message>
   <source>Averages of {fields} were weighted by {weight}.</source>
   <translation>Die Mittelwerte von {fields} wurden mit {weight} gewichtet.</translation>
  </message>
  <message>
   <source>The median was interpolated within the classes of the transferred counts. In an open top class, it is given as that class's lower edge.</source>
   <translation>Der Median wurde innerhalb der Klassen der übertragenen Anzahlen interpoliert. In einer offenen obersten Klasse wird deren Untergrenze angegeben.</translation>
  </message>
  <message>
   <source>Each target was given the category that accounts for most of its population or, where that is not known, most of its area.</source>
   <translation>Jede Zielzone erhielt die Kategorie, auf die der größte Teil ihrer Bevölkerung entfällt oder, wo diese unbekannt ist, der größte Teil ihrer Fläche.</translation>
  </message>
  <message>
   <source>Margins of error (±) were combined as a root sum of squares. They describe the survey's sampling error alone, and not the error of the interpolation.</source>
   <translation>Die Fehlermargen (±) wurden als Wurzel der Quadratsumme kombiniert. Sie beschreiben nur den Stichprobenfehler, nicht den Fehler der Interpolation.</translation>
  </message>
  <message>
   <source>The 90% intervals come from a simulation of where the counts lie within the source zones, and include any margins of error. Where targets overlap, each is counted in full, but the total counts the overlap once.</source>
   <translation>Die 90%-Intervalle stammen aus einer Simulation der Verteilung innerhalb der Quellzonen und enthalten etwaige Fehlermargen. Überlappende Zielzonen werden jeweils voll gezählt, in der Summe zählt die Überlappung aber nur einmal.</translation>
  </message>
  <message>
   <source>That method was applied only to zones without features of {layer}. Elsewhere, the count was divided in proportion to those features.</source>
   <translation>Diese Methode wurde nur auf Zonen ohne Objekte von {layer} angewandt. Sonst wurde die Anzahl proportional zu diesen Objekten aufgeteilt.</translation>
  </message>
  <message>
   <source>The shares were then adjusted to the targets' known values of {field}.</source>
   <translation>Die Anteile wurden dann an die bekannten Werte von {field} in den Zielzonen angepasst.</translation>
  </message>
  <message>
   <source>The targets were assumed to have similar populations.</source>
   <translation>Für die Zielzonen wurden ähnliche Bevölkerungszahlen angenommen.</translation>
  </message>
  <message>
   <source>Each source's whole count was given to the targets that touch it.</source>
   <translation>Die gesamte Anzahl jeder Quellzone wurde den Zielzonen zugeteilt, die sie berühren.</translation>
  </message>
  <message>
   <source>area weighting</source>
   <translation>Flächengewichtung</translation>
  </message>
  <message>
   <source>pycnophylactic interpolation (Tobler 1979)</source>
   <translation>pyknophylaktische Interpolation (Tobler 1979)</translation>
  </message>
  <message>
   <source>the density of a diffusion cartogram (Gastner et al. 2022)</source>
   <translation>die Dichte eines Diffusionskartogramms (Gastner et al. 2022)</translation>
  </message>
  <message>
   <source>area-to-point kriging (Yoo et al. 2010)</source>
   <translation>Area-to-Point-Kriging (Yoo et al. 2010)</translation>
  </message>
  <message>
   <source>Within each zone, the count was distributed by {method}.</source>
   <translation>Innerhalb jeder Zone wurde die Anzahl durch {method} verteilt.</translation>
  </message>
  <message>
   <source>High and low regions from zones</source>
   <translation>Hohe und niedrige Regionen aus Zonen</translation>
  </message>
  <message>
   <source>Massey,regionalisation,regionalization,regionalise,regionalize,shape neighbourhoods,shape neighborhoods,curvature,hot spots,hotspots,cold spots,disease clusters,choropleth,scan statistic,significance</source>
   <translation>Massey,Regionalisierung,shape neighbourhoods,Formnachbarschaften,Krümmung,Hotspots,Coldspots,Krankheitscluster,Choroplethenkarte,Scan-Statistik,Signifikanz</translation>
  </message>
  <message>
   <source>Finds high and low regions in a choropleth map, and tests them for significance.</source>
   <translation>Findet hohe und niedrige Regionen in einer Choroplethenkarte und testet sie auf Signifikanz.</translation>
  </message>
  <message>
   <source>The zones' rates or averages are smoothed, and the surface is classified by its curvature: domes are very high, bowls very low, and saddles high or low. A longer smoothing distance gives fewer, larger regions.</source>
   <translation>Die Raten oder Mittelwerte der Zonen werden geglättet, und die Oberfläche wird nach ihrer Krümmung klassifiziert: Kuppen sind sehr hoch, Mulden sehr niedrig und Sättel hoch oder niedrig. Eine längere Glättungsdistanz ergibt weniger und größere Regionen.</translation>
  </message>
  <message>
   <source>A high region is only higher than its surroundings, so even random noise has some. A Monte Carlo test finds the significant clusters (hot spots and cold spots), which are hatched on the map.</source>
   <translation>Eine hohe Region ist nur höher als ihre Umgebung, daher hat selbst Zufallsrauschen solche. Ein Monte-Carlo-Test findet die signifikanten Cluster (Hotspots und Coldspots), die in der Karte schraffiert werden.</translation>
  </message>
  <message>
   <source>Names of the zones</source>
   <translation>Namen der Zonen</translation>
  </message>
  <message>
   <source>The field of zone names, used to list the main zones of each region. Default: a field called "name" or similar.</source>
   <translation>Das Feld der Zonennamen, mit dem die wichtigsten Zonen jeder Region aufgeführt werden. Standard: ein Feld namens „name“ oder ähnlich.</translation>
  </message>
  <message>
   <source>Significant clusters</source>
   <translation>Signifikante Cluster</translation>
  </message>
  <message>
   <source>The clusters of whole zones that are significantly high or low (p &lt; 0.05). This layer is written whenever simulations are run.</source>
   <translation>Die Cluster ganzer Zonen, die signifikant hoch oder niedrig sind (p &lt; 0,05). Dieser Layer wird immer geschrieben, wenn Simulationen laufen.</translation>
  </message>
  <message>
   <source>A raster of the smoothed rate or average.</source>
   <translation>Ein Raster der geglätteten Rate oder des geglätteten Mittelwerts.</translation>
  </message>
  <message>
   <source>A page that lists the significant clusters and the regions.</source>
   <translation>Eine Seite, die die signifikanten Cluster und die Regionen aufführt.</translation>
  </message>
  <message>
   <source>The number of random maps in the significance test, which gives each region a p-value. At least 20 are needed for a p-value under 0.05, and 0 skips the test.</source>
   <translation>Die Zahl der Zufallskarten im Signifikanztest, der jeder Region einen p-Wert gibt. Für einen p-Wert unter 0,05 sind mindestens 20 nötig; 0 überspringt den Test.</translation>
  </message>
  <message>
   <source>Monte Carlo simulations</source>
   <translation>Monte-Carlo-Simulationen</translation>
  </message>
  <message>
   <source>Significant clusters, {subject}</source>
   <translation>Signifikante Cluster, {subject}</translation>
  </message>
  <message>
   <source>Regions of {subject}</source>
   <translation>Regionen von {subject}</translation>
  </message>
  <message>
   <source>significantly high (p &lt; 0.05)</source>
   <translation>signifikant hoch (p &lt; 0,05)</translation>
  </message>
  <message>
   <source>significantly low (p &lt; 0.05)</source>
   <translation>signifikant niedrig (p &lt; 0,05)</translation>
  </message>
  <message>
   <source>The smoothing distance is {h}.</source>
   <translation>Die Glättungsdistanz beträgt {h}.</translation>
  </message>
  <message>
   <source>Domes and bowls, not tested for significance</source>
   <translation>Kuppen und Mulden, nicht auf Signifikanz getestet</translation>
  </message>
  <message>
   <source>High</source>
   <translation>Hoch</translation>
  </message>
  <message>
   <source>Low</source>
   <translation>Niedrig</translation>
  </message>
  <message>
   <source>Each p-value is corrected for multiple testing over the whole map. The clusters were selected for being extreme, so their true values are likely to be less extreme.</source>
   <translation>Jeder p-Wert ist für multiples Testen über die ganze Karte korrigiert. Die Cluster wurden gewählt, weil sie extrem sind; ihre wahren Werte sind wohl weniger extrem.</translation>
  </message>
  <message>
   <source>Domes and bowls with a p-value under 0.05</source>
   <translation>Kuppen und Mulden mit einem p-Wert unter 0,05</translation>
  </message>
  <message>
   <source>A region's p-value applies to its most significant point, and not to the whole region.</source>
   <translation>Der p-Wert einer Region gilt für ihren signifikantesten Punkt, nicht für die ganze Region.</translation>
  </message>
  <message>
   <source>The expected count is the denominator multiplied by the overall rate. A zone that lies partly inside a dome or bowl contributes that share of its count, so observed counts may be fractional.</source>
   <translation>Die erwartete Anzahl ist der Nenner mal der Gesamtrate. Eine Zone, die teilweise in einer Kuppe oder Mulde liegt, trägt diesen Anteil ihrer Anzahl bei; beobachtete Anzahlen können daher gebrochen sein.</translation>
  </message>
  <message>
   <source>There are none.</source>
   <translation>Es gibt keine.</translation>
  </message>
  <message>
   <source>Main zones</source>
   <translation>Wichtigste Zonen</translation>
  </message>
  <message>
   <source>Observed</source>
   <translation>Beobachtet</translation>
  </message>
  <message>
   <source>Expected</source>
   <translation>Erwartet</translation>
  </message>
  <message>
   <source>Ratio</source>
   <translation>Verhältnis</translation>
  </message>
  <message>
   <source>p-value</source>
   <translation>p-Wert</translation>
  </message>
  <message>
   <source>Mean value</source>
   <translation>Mittlerer Wert</translation>
  </message>
  <message>
   <source>High or low</source>
   <translation>Hoch oder niedrig</translation>
  </message>
  <message>
   <source>Further rows, listed only in the output layer: {count}.</source>
   <translation>Weitere Zeilen, nur im Ausgabelayer aufgeführt: {count}.</translation>
  </message>
  <message>
   <source>Regularisation of a rate or average</source>
   <translation>Regularisierung einer Rate oder eines Mittelwerts</translation>
  </message>
  <message>
   <source>Massey,regularisation,regularization,regularised,regularized,kernel smoothing,choropleth,percentage,average,level,intensive variable,Green's theorem</source>
   <translation>Massey,regularisation,Regularisierung,Kernglättung,Choroplethenkarte,Prozentsatz,Mittelwert,intensive Größe,Satz von Green</translation>
  </message>
  <message>
   <source>Smooths a choropleth map of rates or averages, using each polygon's whole shape.</source>
   <translation>Glättet eine Choroplethenkarte von Raten oder Mittelwerten anhand der ganzen Form jedes Polygons.</translation>
  </message>
  <message>
   <source>Each cell is a kernel-weighted mean of the zones' values, in which a zone's weight depends on how much of it lies near the cell (Massey's regularisation). Holes and multipart zones are taken into account.</source>
   <translation>Jede Zelle ist ein kerngewichtetes Mittel der Zonenwerte, wobei das Gewicht einer Zone davon abhängt, wie viel von ihr nahe der Zelle liegt (Masseys Regularisierung). Löcher und mehrteilige Zonen werden berücksichtigt.</translation>
  </message>
  <message>
   <source>It does not preserve totals. For counts, use Dasymetric surface or Pycnophylactic interpolation.</source>
   <translation>Summen bleiben nicht erhalten. Verwenden Sie für Anzahlen die dasymetrische Oberfläche oder die pyknophylaktische Interpolation.</translation>
  </message>
  <message>
   <source>North Carolina births</source>
   <translation>Geburten in North Carolina</translation>
  </message>
  <message>
   <source>North Carolina sites (invented)</source>
   <translation>Standorte in North Carolina (erfunden)</translation>
  </message>
  <message>
   <source>River town blocks (invented)</source>
   <translation>Blöcke der Flussstadt (erfunden)</translation>
  </message>
  <message>
   <source>River town roads (invented)</source>
   <translation>Straßen der Flussstadt (erfunden)</translation>
  </message>
  <message>
   <source>River town clinics (invented)</source>
   <translation>Praxen der Flussstadt (erfunden)</translation>
  </message>
  <message>
   <source>Olinda vegetation index</source>
   <translation>Olinda, Vegetationsindex</translation>
  </message>
  <message>
   <source>Olinda land cover</source>
   <translation>Olinda, Landbedeckung</translation>
  </message>
  <message>
   <source>Olinda sectors</source>
   <translation>Olinda, Zählbezirke</translation>
  </message>
  <message>
   <source>Olinda neighbourhoods</source>
   <translation>Olinda, Stadtteile</translation>
  </message>
  <message>
   <source>North Carolina counties</source>
   <translation>Countys von North Carolina</translation>
  </message>
  <message>
   <source>water</source>
   <translation>Wasser</translation>
  </message>
  <message>
   <source>built or bare</source>
   <translation>bebaut oder kahl</translation>
  </message>
  <message>
   <source>mixed</source>
   <translation>gemischt</translation>
  </message>
  <message>
   <source>green</source>
   <translation>grün</translation>
  </message>
  <message>
   <source>Shape neighbourhoods of a raster</source>
   <translation>Formnachbarschaften eines Rasters</translation>
  </message>
  <message>
   <source>Massey,shape neighbourhoods,shape neighborhoods,Gaussian curvature,mean curvature,convex,concave,elliptic,hyperbolic,high and low regions,landform,hot spots,hotspots,DEM</source>
   <translation>Massey,shape neighbourhoods,Formnachbarschaften,Gaußsche Krümmung,mittlere Krümmung,konvex,konkav,elliptisch,hyperbolisch,hohe und niedrige Regionen,Geländeform,Hotspots,DHM</translation>
  </message>
  <message>
   <source>Classifies each cell of a surface by its curvature, as a dome, a bowl or a saddle.</source>
   <translation>Klassifiziert jede Zelle einer Oberfläche nach ihrer Krümmung als Kuppe, Mulde oder Sattel.</translation>
  </message>
  <message>
   <source>Massey's four classes follow from the signs of the Gaussian and mean curvatures: convex elliptic (a dome), convex hyperbolic, concave hyperbolic and concave elliptic (a bowl). Cells on the border or beside NoData get no class.</source>
   <translation>Masseys vier Klassen folgen aus den Vorzeichen der Gaußschen und der mittleren Krümmung: konvex elliptisch (eine Kuppe), konvex hyperbolisch, konkav hyperbolisch und konkav elliptisch (eine Mulde). Zellen am Rand oder neben NoData erhalten keine Klasse.</translation>
  </message>
  <message>
   <source>Curvature magnifies noise. If the result is speckled, set a smoothing distance.</source>
   <translation>Krümmung verstärkt Rauschen. Ist das Ergebnis gesprenkelt, setzen Sie eine Glättungsdistanz.</translation>
  </message>
  <message>
   <source>The Gaussian curvature K, which is positive on domes and bowls, and negative on saddles.</source>
   <translation>Die Gaußsche Krümmung K, die auf Kuppen und in Mulden positiv und auf Sätteln negativ ist.</translation>
  </message>
  <message>
   <source>The mean curvature H, which is negative where the surface is convex, and positive where it is concave.</source>
   <translation>Die mittlere Krümmung H, die negativ ist, wo die Oberfläche konvex ist, und positiv, wo sie konkav ist.</translation>
  </message>
  <message>
   <source>The kernel's bandwidth, in metres. Half of the weight lies within this distance, and regions are a few times as wide. Default: no smoothing.</source>
   <translation>Die Bandbreite des Kerns, in Metern. Die Hälfte des Gewichts liegt innerhalb dieser Distanz, und Regionen sind einige Male so breit. Standard: keine Glättung.</translation>
  </message>
  <message>
   <source>A raster of continuous values, such as density or elevation.</source>
   <translation>Ein Raster mit kontinuierlichen Werten, etwa Dichte oder Höhe.</translation>
  </message>
  <message>
   <source>Smoothing distance (h)</source>
   <translation>Glättungsdistanz (h)</translation>
  </message>
  <message>
   <source>Gaussian curvature</source>
   <translation>Gaußsche Krümmung</translation>
  </message>
  <message>
   <source>Mean curvature</source>
   <translation>Mittlere Krümmung</translation>
  </message>
  <message>
   <source>Field {field} looks like the margin of error of {estimate}, but it is added up here as a count. Margins of error are combined as a root sum of squares, so choose it as a margin of error wherever that is offered.</source>
   <translation>Das Feld {field} sieht nach der Fehlermarge von {estimate} aus, wird hier aber als Anzahl summiert. Fehlermargen werden als Wurzel der Quadratsumme zusammengefasst. Wählen Sie es daher als Fehlermarge, wo das angeboten wird.</translation>
  </message>
  <message>
   <source>Field {field} looks like a count, but this algorithm takes a rate or an average. A count is high wherever a zone is large or populous. Choose a denominator, such as the population or the area.</source>
   <translation>Das Feld {field} sieht wie eine Anzahl aus, doch dieser Algorithmus erwartet eine Rate oder einen Mittelwert. Eine Anzahl ist überall hoch, wo eine Zone groß oder bevölkerungsreich ist. Wählen Sie einen Nenner, etwa die Bevölkerung oder die Fläche.</translation>
  </message>
  <message>
   <source>Field {field} looks like a count, but it is read here as an average. If it is a count, turn off {parameter}.</source>
   <translation>Das Feld {field} sieht wie eine Anzahl aus, wird hier aber als Mittelwert gelesen. Ist es eine Anzahl, schalten Sie {parameter} aus.</translation>
  </message>
  <message>
   <source>Field {field} looks like a median, but it is averaged here, and an average of medians is not the median of the combined area. To estimate that median, give the counts in each class, such as income brackets, as bins.</source>
   <translation>Das Feld {field} sieht nach einem Median aus, wird hier aber gemittelt, und ein Mittel von Medianen ist nicht der Median des Gesamtgebiets. Um diesen zu schätzen, geben Sie die Anzahlen nach Klassen an, etwa nach Einkommensklassen.</translation>
  </message>
  <message>
   <source>Field {field} looks like a percentage, a rate or an average, but it is added up here as a count. If it is one of those, choose the count that it was worked out from.</source>
   <translation>Das Feld {field} sieht wie ein Prozentwert, eine Rate oder ein Mittelwert aus, wird hier aber als Anzahl aufsummiert. Trifft das zu, wählen Sie die Anzahl, aus der es berechnet wurde.</translation>
  </message>
  <message>
   <source>Field {field} looks like a percentage, a rate or an average, but it is added up here as a count. If it is one of those, turn on {parameter}, or choose the count that it was worked out from.</source>
   <translation>Das Feld {field} sieht wie ein Prozentwert, eine Rate oder ein Mittelwert aus, wird hier aber als Anzahl aufsummiert. Trifft das zu, schalten Sie {parameter} ein oder wählen Sie die Anzahl, aus der es berechnet wurde.</translation>
  </message>
  <message>
   <source>Field {field} looks like an identifier, and not like data. Check that it is the field that you meant.</source>
   <translation>Das Feld {field} sieht wie eine Kennung aus, nicht wie Daten. Prüfen Sie, ob Sie dieses Feld gemeint haben.</translation>
  </message>
  <message>
   <source>Field {field} is empty in {count} of the zones. A join seems to have missed them, perhaps because ids lost their leading zeros, so do not treat them as 0. Repeat the join with "Join a table to zones" (isopleth:jointable), which matches such ids.</source>
   <translation>Das Feld {field} ist in {count} der Zonen leer. Eine Verknüpfung hat sie wohl verfehlt, vielleicht weil Kennungen ihre führenden Nullen verloren haben; behandeln Sie sie daher nicht als 0. Wiederholen Sie die Verknüpfung mit „Tabelle mit Zonen verknüpfen“ (isopleth:jointable), das solche Kennungen zuordnet.</translation>
  </message>
  <message>
   <source>Some polygons have identical attributes, as the islands of one zone would: {features}. Each is counted, so if each repeats its whole zone's count, the total of {field} is {count} too high. Merge them with Dissolve, or with "Join a table to zones" (isopleth:jointable).</source>
   <translation>Einige Polygone haben identische Attribute, wie die Inseln einer Zone: {features}. Jedes wird gezählt; wiederholt jedes die Anzahl der ganzen Zone, ist die Summe von {field} um {count} zu hoch. Vereinen Sie sie mit Auflösen oder mit „Tabelle mit Zonen verknüpfen“ (isopleth:jointable).</translation>
  </message>
  <message>
   <source>In {layer}, some lines have a NUL byte, a stray quotation mark or more values than the first line. QGIS may misread or drop these rows and those after them. Correct these lines and run again: {lines}.</source>
   <translation>In {layer} haben einige Zeilen ein NUL-Byte, ein verirrtes Anführungszeichen oder mehr Werte als die erste Zeile. QGIS kann diese und die folgenden Zeilen falsch lesen oder verwerfen. Korrigieren Sie diese Zeilen und starten Sie erneut: {lines}.</translation>
  </message>
  <message>
   <source>{layer} lacks {count} of the rows in its file, so their values are left out. QGIS drops a row whose geometry is unreadable or of another type. Check the geometries in the file.</source>
   <translation>In {layer} fehlen Zeilen der Datei, insgesamt {count}; ihre Werte bleiben daher unberücksichtigt. QGIS verwirft eine Zeile, deren Geometrie unlesbar oder von anderem Typ ist. Prüfen Sie die Geometrien in der Datei.</translation>
  </message>
  <message>
   <source>Some rows have fewer values than others, and are read as if their last columns were empty. Check that their values are in the right columns: {rows}.</source>
   <translation>Einige Zeilen haben weniger Werte als andere und werden gelesen, als wären ihre letzten Spalten leer. Prüfen Sie, ob ihre Werte in den richtigen Spalten stehen: {rows}.</translation>
  </message>
  <message>
   <source>Field {field} holds {value}, which is used as data but may be a code for a missing value. If it is, list it in {parameter}.</source>
   <translation>Das Feld {field} enthält {value}. Das wird als Wert verwendet, könnte aber ein Code für einen fehlenden Wert sein. Tragen Sie es in diesem Fall in {parameter} ein.</translation>
  </message>
  <message>
   <source>Field {field} holds 0, which is far below its other values. It is used as data, but may be a code for a missing value. If it is, write {entry} in {parameter}.</source>
   <translation>Das Feld {field} enthält 0 weit unter seinen übrigen Werten. Das gilt als Wert, kann aber ein Code für fehlend sein. Dann schreiben Sie {entry} in {parameter}.</translation>
  </message>
  <message>
   <source>{field} has blanks or dashes, which are read as missing, and never holds 0. If they mean zero, turn on {parameter}.</source>
   <translation>{field} hat Leerstellen oder Striche, die als fehlend gelesen werden, und enthält nie 0. Falls sie null bedeuten, aktivieren Sie {parameter}.</translation>
  </message>
  <message>
   <source>{layer} was saved as a surface of rates or averages, but it is read as people per pixel. To use it as a predictor of density instead, give it in {others}.</source>
   <translation>{layer} wurde als Oberfläche von Raten oder Mittelwerten gespeichert, wird aber als Personen je Pixel gelesen. Um es stattdessen als Prädiktor der Dichte zu verwenden, geben Sie es in {others} an.</translation>
  </message>
  <message>
   <source>The buildings' {fields} may give their floors or height. Choose the field in {parameter}, so that tall buildings get more people.</source>
   <translation>{fields} der Gebäude könnte ihre Geschosse oder Höhe angeben. Wählen Sie das Feld in {parameter}, damit hohe Gebäude mehr Menschen erhalten.</translation>
  </message>
  <message>
   <source>In {parameter}, class {label} has the weight {value}. Give each class a number that is 0 or more.</source>
   <translation>In {parameter} hat die Klasse {label} das Gewicht {value}. Geben Sie jeder Klasse eine Zahl von mindestens 0.</translation>
  </message>
  <message>
   <source>{parameter} gives class {label} two weights.</source>
   <translation>{parameter} gibt der Klasse {label} zwei Gewichte.</translation>
  </message>
  <message>
   <source>A raster of class codes, such as CORINE, NLCD or WorldCover. Each class's density is learned from the zones' counts.</source>
   <translation>Ein Raster mit Klassencodes, etwa CORINE, NLCD oder WorldCover. Die Dichte jeder Klasse wird aus den Anzahlen der Zonen gelernt.</translation>
  </message>
  <message>
   <source>The product whose class codes the land cover uses, or otherwise the land-use polygons. A known legend names the classes, supplies their expected densities, and treats open water as uninhabited.</source>
   <translation>Das Produkt, dessen Klassencodes die Landbedeckung verwendet, sonst die Landnutzungspolygone. Eine bekannte Legende benennt die Klassen, liefert ihre erwarteten Dichten und behandelt offenes Wasser als unbewohnt.</translation>
  </message>
  <message>
   <source>None</source>
   <translation>Keine</translation>
  </message>
  <message>
   <source>Polygons with a class, such as zoning, or CORINE as polygons.</source>
   <translation>Polygone mit einer Klasse, etwa ein Bebauungsplan oder CORINE als Polygone.</translation>
  </message>
  <message>
   <source>The field that holds the class of each land-use polygon.</source>
   <translation>Das Feld mit der Klasse jedes Landnutzungspolygons.</translation>
  </message>
  <message>
   <source>Fixed class weights</source>
   <translation>Feste Klassengewichte</translation>
  </message>
  <message>
   <source>Class</source>
   <translation>Klasse</translation>
  </message>
  <message>
   <source>Weight</source>
   <translation>Gewicht</translation>
  </message>
  <message>
   <source>Relative densities to fix for some classes, instead of learning them. A typical class has 1, and 0 means uninhabited. In a script, write 511=0, 512=0.</source>
   <translation>Relative Dichten, die für einige Klassen festgelegt statt gelernt werden. Eine typische Klasse hat 1, und 0 bedeutet unbewohnt. In einem Skript schreiben Sie 511=0, 512=0.</translation>
  </message>
  <message>
   <source>Legend</source>
   <translation>Legende</translation>
  </message>
  <message>
   <source>Land cover</source>
   <translation>Landbedeckung</translation>
  </message>
  <message>
   <source>Land-use polygons</source>
   <translation>Landnutzungspolygone</translation>
  </message>
  <message>
   <source>Class field of those polygons</source>
   <translation>Klassenfeld dieser Polygone</translation>
  </message>
  <message>
   <source>Building footprints, or a point for each building. The population per floor area is learned from the zones' counts, by size, height and use.</source>
   <translation>Gebäudegrundrisse oder ein Punkt je Gebäude. Die Bevölkerung je Geschossfläche wird aus den Anzahlen der Zonen gelernt, nach Größe, Höhe und Nutzung.</translation>
  </message>
  <message>
   <source>The field with each building's number of floors or its height, such as 3, 3;4 or 12 m. Missing values are imputed from buildings of similar size.</source>
   <translation>Das Feld mit der Geschosszahl oder Höhe jedes Gebäudes, etwa 3, 3;4 oder 12 m. Fehlende Werte werden aus Gebäuden ähnlicher Größe ergänzt.</translation>
  </message>
  <message>
   <source>The field with each building's use, such as OpenStreetMap's 'building'. Garages, sheds and the like are assumed to be almost empty, unless the counts show otherwise.</source>
   <translation>Das Feld mit der Nutzung jedes Gebäudes, etwa 'building' aus OpenStreetMap. Garagen, Schuppen und Ähnliches gelten als fast leer, sofern die Anzahlen nichts anderes zeigen.</translation>
  </message>
  <message>
   <source>Buildings</source>
   <translation>Gebäude</translation>
  </message>
  <message>
   <source>Floors or height</source>
   <translation>Geschosse oder Höhe</translation>
  </message>
  <message>
   <source>Use</source>
   <translation>Nutzung</translation>
  </message>
  <message>
   <source>A raster of people per pixel, such as GHS-POP or WorldPop, in any CRS.</source>
   <translation>Ein Raster mit Personen je Pixel, etwa GHS-POP oder WorldPop, in beliebigem KBS.</translation>
  </message>
  <message>
   <source>Other ancillary layers</source>
   <translation>Weitere Hilfslayer</translation>
  </message>
  <message>
   <source>Further layers that may predict density, such as roads, addresses, parks, night lights or elevation, in any CRS. A layer that does not help is left out.</source>
   <translation>Weitere Layer, die die Dichte vorhersagen können, etwa Straßen, Adressen, Parks, Nachtlichter oder Geländehöhe, in beliebigem KBS. Ein Layer, der nicht hilft, wird weggelassen.</translation>
  </message>
  <message>
   <source>Polygons in which no one lives, such as lakes. They receive none of the count.</source>
   <translation>Polygone, in denen niemand lebt, etwa Seen. Sie erhalten nichts von der Anzahl.</translation>
  </message>
  <message>
   <source>Population grid</source>
   <translation>Bevölkerungsraster</translation>
  </message>
  <message>
   <source>Uninhabited areas</source>
   <translation>Unbewohnte Flächen</translation>
  </message>
  <message>
   <source>Cannot write a temporary copy of a layer in {folder}: {cause}. Free some space there, or choose another temporary folder in Processing's options.</source>
   <translation>Eine temporäre Kopie eines Layers kann nicht in {folder} geschrieben werden: {cause}. Schaffen Sie dort Platz oder wählen Sie in den Optionen der Verarbeitung einen anderen temporären Ordner.</translation>
  </message>
  <message>
   <source>QGIS cannot open the layer to append to.</source>
   <translation>QGIS kann den Layer, an den angehängt werden soll, nicht öffnen.</translation>
  </message>
  <message>
   <source>it is read-only.</source>
   <translation>Sie ist schreibgeschützt.</translation>
  </message>
  <message>
   <source>Waiting for another session to release its lock on {table}.</source>
   <translation>Warte darauf, dass eine andere Sitzung ihre Sperre auf {table} freigibt.</translation>
  </message>
  <message>
   <source>the database stored only {found} of its {expected} features.</source>
   <translation>die Datenbank hat nur {found} von {expected} Objekten gespeichert.</translation>
  </message>
  <message>
   <source>PostgreSQL needs a table name of 1 to {limit} bytes.</source>
   <translation>PostgreSQL braucht einen Tabellennamen von 1 bis {limit} Byte.</translation>
  </message>
  <message>
   <source>the schema {schema} does not exist, or you may not create tables in it.</source>
   <translation>das Schema {schema} existiert nicht, oder Sie dürfen darin keine Tabellen anlegen.</translation>
  </message>
  <message>
   <source>it is not an ordinary table, but for example a view or a partition. Choose another name.</source>
   <translation>es ist keine gewöhnliche Tabelle, sondern etwa eine Sicht oder eine Partition. Wählen Sie einen anderen Namen.</translation>
  </message>
  <message>
   <source>only the table's owner may replace it. Choose another name.</source>
   <translation>nur der Eigentümer der Tabelle darf sie ersetzen. Wählen Sie einen anderen Namen.</translation>
  </message>
  <message>
   <source>other tables or views depend on it: {names}. Choose another name.</source>
   <translation>andere Tabellen oder Sichten hängen davon ab: {names}. Wählen Sie einen anderen Namen.</translation>
  </message>
  <message>
   <source>the name {table} is reserved by QGIS or by the format. Choose another name.</source>
   <translation>QGIS oder das Format braucht den Namen {table} selbst. Wählen Sie einen anderen Namen.</translation>
  </message>
  <message>
   <source>the existing file cannot be inspected, and may hold other layers ({cause}). Close it in other programs, delete it, or choose another name.</source>
   <translation>die vorhandene Datei lässt sich nicht prüfen und enthält vielleicht andere Layer ({cause}). Schließen Sie sie in anderen Programmen, löschen Sie sie oder wählen Sie einen anderen Namen.</translation>
  </message>
  <message>
   <source>that would destroy the other layers or projects in the file: {names}.</source>
   <translation>das würde die anderen Layer oder Projekte in der Datei zerstören: {names}.</translation>
  </message>
  <message>
   <source>adding a sheet would strip the others of their formulas, formats and charts. Choose a new file.</source>
   <translation>ein weiteres Blatt würde den anderen ihre Formeln, Formate und Diagramme nehmen. Wählen Sie eine neue Datei.</translation>
  </message>
  <message>
   <source>the file has a raster called {table}. Choose another name.</source>
   <translation>die Datei enthält ein Raster namens {table}. Wählen Sie einen anderen Namen.</translation>
  </message>
  <message>
   <source>another program has just changed it.</source>
   <translation>ein anderes Programm hat sie soeben geändert.</translation>
  </message>
  <message>
   <source>GDAL cannot write there.</source>
   <translation>GDAL kann dort nicht schreiben.</translation>
  </message>
  <message>
   <source>QGIS cannot connect to the database {database}. Check that the server is running, and check the host, port, user name and password.</source>
   <translation>QGIS kann sich nicht mit der Datenbank {database} verbinden. Prüfen Sie, ob der Server läuft, sowie Host, Port, Benutzername und Passwort.</translation>
  </message>
  <message>
   <source>QGIS cannot write to the table in a transaction.</source>
   <translation>QGIS kann nicht in einer Transaktion in die Tabelle schreiben.</translation>
  </message>
  <message>
   <source>the connection to the database was lost.</source>
   <translation>die Verbindung zur Datenbank ging verloren.</translation>
  </message>
  <message>
   <source>another session has held a lock on the table for {seconds} seconds. Save or discard any edits to it, and run again.</source>
   <translation>eine andere Sitzung hält seit {seconds} Sekunden eine Sperre auf der Tabelle. Speichern oder verwerfen Sie alle Änderungen daran und starten Sie erneut.</translation>
  </message>
  <message>
   <source>a surface of more than {limit} million cells must be a GeoTIFF. Use .tif.</source>
   <translation>über {limit} Millionen Zellen muss eine Oberfläche ein GeoTIFF sein. Verwenden Sie .tif.</translation>
  </message>
  <message>
   <source>it needs about {needed} GB, and the disk has {free} GB free. Choose another disk, or a cell size that is {factor} times as large.</source>
   <translation>es braucht etwa {needed} GB, und der Datenträger hat {free} GB frei. Wählen Sie einen anderen Datenträger oder eine {factor}-mal so große Zellgröße.</translation>
  </message>
  <message>
   <source>the format {extension} cannot hold a surface. Use .tif.</source>
   <translation>Das Format {extension} kann keine Oberfläche speichern. Verwenden Sie .tif.</translation>
  </message>
  <message>
   <source>The format {extension} keeps about 7 digits. Use .tif for exact totals.</source>
   <translation>Das Format {extension} speichert etwa 7 Stellen. Verwenden Sie .tif für exakte Summen.</translation>
  </message>
  <message>
   <source>Some bands are missing.</source>
   <translation>Einige Kanäle fehlen.</translation>
  </message>
  <message>
   <source>Some cells are missing.</source>
   <translation>Einige Zellen fehlen.</translation>
  </message>
  <message>
   <source>the written file is incomplete, so the disk may be full. {cause}</source>
   <translation>die geschriebene Datei ist unvollständig; vielleicht ist der Datenträger voll. {cause}</translation>
  </message>
  <message>
   <source>{parameter} is neither a file nor the address of a table. For PostGIS, write it as {example}</source>
   <translation>{parameter} ist weder eine Datei noch die Adresse einer Tabelle. Schreiben Sie sie für PostGIS als {example}</translation>
  </message>
  <message>
   <source>The CRS of {output} has no EPSG code, so the database may store it with no CRS (SRID 0). Choose a CRS that has a code, or save to a GeoPackage.</source>
   <translation>Das KBS von {output} hat keinen EPSG-Code, daher speichert die Datenbank den Layer womöglich ohne KBS (SRID 0). Wählen Sie ein KBS mit Code oder speichern Sie in ein GeoPackage.</translation>
  </message>
  <message>
   <source>only {found} of its {expected} features were stored. The disk may be full, or the format may not take them all.</source>
   <translation>Nur {found} von {expected} Objekten wurden gespeichert. Vielleicht ist der Datenträger voll, oder das Format nimmt nicht alle auf.</translation>
  </message>
  <message>
   <source>it is an input of this run. Choose another name.</source>
   <translation>sie ist eine Eingabe dieses Laufs. Wählen Sie einen anderen Namen.</translation>
  </message>
  <message>
   <source>The format of {path} has not kept the CRS. A GeoPackage would.</source>
   <translation>Das Format von {path} hat das KBS nicht bewahrt. Ein GeoPackage würde es.</translation>
  </message>
  <message>
   <source>{path} is written, but its style could not be stored with it: {cause}</source>
   <translation>{path} ist geschrieben, aber der Stil ließ sich nicht dazu speichern: {cause}</translation>
  </message>
  <message>
   <source>{path} is another file's style. Give the two files different names.</source>
   <translation>{path} ist der Stil einer anderen Datei. Geben Sie den beiden Dateien verschiedene Namen.</translation>
  </message>
  <message>
   <source>{path} would also style {other}. Give the two files different names.</source>
   <translation>{path} würde auch für {other} gelten. Geben Sie den beiden Dateien verschiedene Namen.</translation>
  </message>
  <message>
   <source>The GeoPackage is written without a spatial index, because building one would take longer than the rest of the run. For quicker drawing when zoomed in, add one with QGIS's "Create spatial index".</source>
   <translation>Das GeoPackage erhält keinen räumlichen Index, der länger dauern würde als alles Übrige. „Räumlichen Index erzeugen“ in QGIS fügt einen hinzu, für schnelleres Zeichnen beim Hineinzoomen.</translation>
  </message>
  <message>
   <source>A spreadsheet would run some text in {output} as a formula, so it is written with an apostrophe in front: {values}. A GeoPackage would keep it unchanged.</source>
   <translation>Eine Tabellenkalkulation würde manchen Text in {output} als Formel ausführen, daher wird ihm ein Apostroph vorangestellt: {values}. Ein GeoPackage würde ihn unverändert lassen.</translation>
  </message>
  <message>
   <source>FlatGeobuf cannot hold a feature with no geometry, so {output} lacks {count} of them. A GeoPackage would keep them.</source>
   <translation>FlatGeobuf kann keine Objekte ohne Geometrie speichern, daher fehlen {count} davon in {output}. Ein GeoPackage würde sie behalten.</translation>
  </message>
  <message>
   <source>The format of {output} takes field names of at most {limit} bytes, so some are shortened: {changes}. A GeoPackage would keep them.</source>
   <translation>Das Format von {output} erlaubt Feldnamen von höchstens {limit} Byte, daher werden einige gekürzt: {changes}. Ein GeoPackage würde sie behalten.</translation>
  </message>
  <message>
   <source>The field {field} is written as {name}, because the format of {output} reserves that name.</source>
   <translation>Das Feld {field} wird als {name} geschrieben, weil das Format von {output} diesen Namen reserviert.</translation>
  </message>
  <message>
   <source>{parameter} lists {value}, which QGIS cannot open.</source>
   <translation>{parameter} nennt {value}, was QGIS nicht öffnen kann.</translation>
  </message>
  <message>
   <source>{parameter} is neither a raster nor a vector layer.</source>
   <translation>{parameter} ist weder ein Raster- noch ein Vektorlayer.</translation>
  </message>
  <message>
   <source>{parameter} is {value}, which is not a CRS that QGIS knows.</source>
   <translation>{parameter} ist {value}, was kein in QGIS bekanntes KBS ist.</translation>
  </message>
  <message>
   <source>{parameter} must be a number, not {value}.</source>
   <translation>{parameter} muss eine Zahl sein, nicht {value}.</translation>
  </message>
  <message>
   <source>{parameter} must be above zero.</source>
   <translation>{parameter} muss größer als null sein.</translation>
  </message>
  <message>
   <source>{parameter} is {value:g} m, which is far more than the Earth's circumference.</source>
   <translation>{parameter} beträgt {value:g} m, weit mehr als der Erdumfang.</translation>
  </message>
  <message>
   <source>Where do people live?</source>
   <translation>Wo wohnen die Menschen?</translation>
  </message>
  <message>
   <source>How many are in here?</source>
   <translation>Wie viele sind hier drin?</translation>
  </message>
  <message>
   <source>What changed?</source>
   <translation>Was hat sich geändert?</translation>
  </message>
  <message>
   <source>Where is risk high?</source>
   <translation>Wo ist das Risiko hoch?</translation>
  </message>
  <message>
   <source>Who can reach what?</source>
   <translation>Wer erreicht was?</translation>
  </message>
  <message>
   <source>Put a table on its zones</source>
   <translation>Eine Tabelle auf ihre Zonen legen</translation>
  </message>
  <message>
   <source>Mass-preserving interpolation</source>
   <translation>Massenerhaltende Interpolation</translation>
  </message>
  <message>
   <source>Example models</source>
   <translation>Beispielmodelle</translation>
  </message>
  <message>
   <source>Cancelled. Nothing was written.</source>
   <translation>Abgebrochen. Es wurde nichts geschrieben.</translation>
  </message>
  <message>
   <source>There is not enough memory for this run. Try a larger cell size.</source>
   <translation>Für diesen Lauf reicht der Arbeitsspeicher nicht aus. Versuchen Sie es mit größeren Zellen.</translation>
  </message>
  <message>
   <source>feature {id}</source>
   <translation>Objekt {id}</translation>
  </message>
  <message>
   <source>features {id}</source>
   <translation>Objekte {id}</translation>
  </message>
  <message>
   <source>Feature</source>
   <translation>Objekt</translation>
  </message>
  <message>
   <source>{name} (feature {id})</source>
   <translation>{name} (Objekt {id})</translation>
  </message>
  <message>
   <source>In {layer}, {feature} cannot be projected into {crs}.</source>
   <translation>In {layer} kann {feature} nicht nach {crs} projiziert werden.</translation>
  </message>
  <message>
   <source>In {layer}, {features} cannot be projected into {crs}, and will be ignored. Check the layer's CRS.</source>
   <translation>In {layer} ist für {features} keine Projektion nach {crs} möglich; das Betroffene wird ignoriert. Prüfen Sie das KBS des Layers.</translation>
  </message>
  <message>
   <source>In {layer}, reprojection reduces {features} to zero area. Check the layer's CRS.</source>
   <translation>In {layer} bleibt für {features} nach der Umprojektion keine Fläche. Prüfen Sie das KBS des Layers.</translation>
  </message>
  <message>
   <source>{layer} has no field {field}. Its fields are: {fields}.</source>
   <translation>{layer} hat kein Feld {field}. Die Felder sind: {fields}.</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>Bericht</translation>
  </message>
  <message>
   <source>HTML files (*.html)</source>
   <translation>HTML-Dateien (*.html)</translation>
  </message>
  <message>
   <source>Band</source>
   <translation>Kanal</translation>
  </message>
  <message>
   <source>The band to read.</source>
   <translation>Der zu lesende Kanal.</translation>
  </message>
  <message>
   <source>The seed of the random number generator. The same seed gives the same result.</source>
   <translation>Der Startwert des Zufallsgenerators. Derselbe Startwert liefert dasselbe Ergebnis.</translation>
  </message>
  <message>
   <source>Random seed</source>
   <translation>Zufallsstartwert</translation>
  </message>
  <message>
   <source>The polygons for which the data are reported, such as census tracts, in any CRS.</source>
   <translation>Die Polygone, für die die Daten vorliegen, etwa Zählbezirke, in beliebigem KBS.</translation>
  </message>
  <message>
   <source>Zone id field</source>
   <translation>Kennungsfeld der Zonen</translation>
  </message>
  <message>
   <source>The field with each zone's count, such as people or cases. For an average, a density or a percentage, turn on the next option.</source>
   <translation>Das Feld mit der Anzahl je Zone, etwa Einwohner oder Fälle. Schalten Sie für einen Mittelwert, eine Dichte oder einen Prozentsatz die nächste Option ein.</translation>
  </message>
  <message>
   <source>Whether the field is a rate or average (intensive variable), such as mean income. The surface is then in the field's units, and preserves each zone's mean, weighted by any weight raster.</source>
   <translation>Ob das Feld eine Rate oder ein Mittelwert ist (intensive Variable), etwa das mittlere Einkommen. Die Oberfläche hat dann die Einheit des Feldes und erhält den Mittelwert jeder Zone, gegebenenfalls mit dem Gewichtsraster gewichtet.</translation>
  </message>
  <message>
   <source>Count or average</source>
   <translation>Anzahl oder Mittelwert</translation>
  </message>
  <message>
   <source>The values are averages</source>
   <translation>Die Werte sind Mittelwerte</translation>
  </message>
  <message>
   <source>The field with each zone's count (extensive variable), such as people or cases. It must not be a density or a percentage.</source>
   <translation>Das Feld mit der Anzahl je Zone (extensive Variable), etwa Einwohner oder Fälle. Es darf keine Dichte und kein Prozentsatz sein.</translation>
  </message>
  <message>
   <source>The field with each zone's rate, percentage or average. It may be a count if you also choose a denominator.</source>
   <translation>Das Feld mit der Rate, dem Prozentsatz oder dem Mittelwert je Zone. Es darf eine Anzahl sein, wenn Sie auch einen Nenner wählen.</translation>
  </message>
  <message>
   <source>The field by which each zone's value is divided to give a rate, such as its population. Default: the value is used as it is.</source>
   <translation>Das Feld, durch das der Wert jeder Zone zu einer Rate geteilt wird, etwa ihre Bevölkerung. Standard: Der Wert wird unverändert verwendet.</translation>
  </message>
  <message>
   <source>Value</source>
   <translation>Wert</translation>
  </message>
  <message>
   <source>The cell width of the grid on which the calculation is done, in metres, whatever the layer's units. Default: a round size that balances detail against running time.</source>
   <translation>Die Zellbreite des Gitters, auf dem gerechnet wird, in Metern, unabhängig von den Einheiten des Layers. Standard: eine runde Größe, die Detail und Laufzeit abwägt.</translation>
  </message>
  <message>
   <source>A projected CRS for the grid. Default: the layer's own CRS if it preserves areas, otherwise an equal-area CRS that suits the extent.</source>
   <translation>Ein projiziertes KBS für das Gitter. Standard: das des Layers, sofern es flächentreu ist, sonst ein zur Ausdehnung passendes flächentreues KBS.</translation>
  </message>
  <message>
   <source>A raster whose CRS, cell size and alignment the grid will copy.</source>
   <translation>Ein Raster, dessen KBS, Zellgröße und Ausrichtung das Gitter übernimmt.</translation>
  </message>
  <message>
   <source>CRS</source>
   <translation>KBS</translation>
  </message>
  <message>
   <source>Align to raster</source>
   <translation>An Raster ausrichten</translation>
  </message>
  <message>
   <source>The units of a surface of counts: a density, or the count per cell. Counts per cell add up to the input's total.</source>
   <translation>Die Einheit einer Oberfläche von Anzahlen: eine Dichte oder die Anzahl je Zelle. Anzahlen je Zelle ergeben zusammen die Summe der Eingabe.</translation>
  </message>
  <message>
   <source>Units</source>
   <translation>Einheiten</translation>
  </message>
  <message>
   <source>Shorelines, or polygons of water or land. Density falls to zero where the study area's edge meets the coast, and levels off at its other edges. This overrides the choice for the outer edge.</source>
   <translation>Küstenlinien oder Wasser- bzw. Landpolygone. Die Dichte fällt auf null, wo der Rand des Untersuchungsgebiets auf die Küste trifft, und läuft an den übrigen Rändern flach aus. Das hat Vorrang vor der Auswahl für den Außenrand.</translation>
  </message>
  <message>
   <source>Coast</source>
   <translation>Küste</translation>
  </message>
  <message>
   <source>A raster of fixed weights, such as built-up area, or 1 for land and 0 for water. Its first band is read as relative population density. Pixels with 0 or NoData count as uninhabited.</source>
   <translation>Ein Raster fester Gewichte, etwa bebaute Fläche oder 1 für Land und 0 für Wasser. Sein erster Kanal wird als relative Bevölkerungsdichte gelesen. Pixel mit 0 oder Leerwert gelten als unbewohnt.</translation>
  </message>
  <message>
   <source>Weight raster</source>
   <translation>Gewichtsraster</translation>
  </message>
  <message>
   <source>The highest value that any cell may have, in the output's units. The run stops if a zone's total or mean cannot be preserved within this limit. Default: no limit.</source>
   <translation>Der höchste zulässige Wert einer Zelle, in der Einheit der Ausgabe. Der Lauf bricht ab, wenn sich die Summe oder der Mittelwert einer Zone innerhalb dieser Grenze nicht erhalten lässt. Standard: keine Grenze.</translation>
  </message>
  <message>
   <source>Maximum</source>
   <translation>Maximum</translation>
  </message>
  <message>
   <source>Whether counts may be negative, as net migration can be. Estimates may then fall below zero anywhere. If off, a negative count stops the run.</source>
   <translation>Ob Anzahlen negativ sein dürfen, wie etwa ein Wanderungssaldo. Schätzungen können dann überall unter null fallen. Falls deaktiviert, bricht eine negative Anzahl den Lauf ab.</translation>
  </message>
  <message>
   <source>Allow negative values</source>
   <translation>Negative Werte zulassen</translation>
  </message>
  <message>
   <source>Whether a missing count, or a missing value of the mapped variable, is read as 0. If off, it is left out, with a warning.</source>
   <translation>Ob eine fehlende Anzahl oder ein fehlender Wert der kartierten Variablen als 0 gelesen wird. Falls deaktiviert, wird der Wert mit einer Warnung ausgelassen.</translation>
  </message>
  <message>
   <source>Treat missing values as zero</source>
   <translation>Fehlende Werte als null behandeln</translation>
  </message>
  <message>
   <source>Further codes that mean a missing value, such as -1, 9999, &lt;5. An entry such as built=0 applies only to the field of that name. Common codes, such as -9999 and x, are recognised already.</source>
   <translation>Weitere Codes für fehlende Werte, etwa -1, 9999, &lt;5. Ein Eintrag wie built=0 gilt nur für das Feld dieses Namens. Übliche Codes wie -9999 und x werden schon erkannt.</translation>
  </message>
  <message>
   <source>Codes for missing values</source>
   <translation>Codes für fehlende Werte</translation>
  </message>
  <message>
   <source>The estimated surface, as a raster with NoData outside the study area. Save it as a GeoTIFF to keep full precision.</source>
   <translation>Die geschätzte Oberfläche als Raster mit Leerwerten außerhalb des Untersuchungsgebiets. Speichern Sie sie als GeoTIFF, um die volle Genauigkeit zu erhalten.</translation>
  </message>
  <message>
   <source>Total of the input</source>
   <translation>Summe der Eingabe</translation>
  </message>
  <message>
   <source>Total of the output</source>
   <translation>Summe der Ausgabe</translation>
  </message>
  <message>
   <source>Largest relative error in a zone's total</source>
   <translation>Größter relativer Fehler einer Zonensumme</translation>
  </message>
  <message>
   <source>{output} is not written, because the setting of {parameter} does not produce it.</source>
   <translation>{output} wird nicht geschrieben, weil die Einstellung von {parameter} diese Ausgabe nicht erzeugt.</translation>
  </message>
  <message>
   <source>Assumption: {message}</source>
   <translation>Annahme: {message}</translation>
  </message>
  <message>
   <source>The database sent no features of {layer}. Either it is empty, or its query or filter failed. The PostGIS tab of QGIS's Log Messages would name the cause.</source>
   <translation>Die Datenbank hat keine Objekte von {layer} gesendet. Entweder ist der Layer leer, oder seine Abfrage oder sein Filter schlug fehl. Der Reiter PostGIS in den Protokollmeldungen von QGIS würde die Ursache nennen.</translation>
  </message>
  <message>
   <source>The database stopped sending {layer} (features received: {count}). The connection was lost, the query failed, or the table has just changed. The PostGIS tab of QGIS's Log Messages may name the cause.</source>
   <translation>Die Datenbank hat die Übertragung von {layer} abgebrochen (empfangene Objekte: {count}). Die Verbindung ging verloren, die Abfrage schlug fehl, oder die Tabelle wurde gerade geändert. Der Reiter PostGIS in den Protokollmeldungen von QGIS nennt vielleicht die Ursache.</translation>
  </message>
  <message>
   <source>Cannot write the output {path}: {cause}</source>
   <translation>Die Ausgabe {path} kann nicht geschrieben werden: {cause}</translation>
  </message>
  <message>
   <source>it is a folder.</source>
   <translation>Es ist ein Ordner.</translation>
  </message>
  <message>
   <source>the earlier file is now in {folder}.</source>
   <translation>Die frühere Datei liegt jetzt in {folder}.</translation>
  </message>
  <message>
   <source>it is open in QGIS or in another program. Remove its layer from the project, or choose another name.</source>
   <translation>Sie ist in QGIS oder einem anderen Programm geöffnet. Entfernen Sie ihren Layer aus dem Projekt, oder wählen Sie einen anderen Namen.</translation>
  </message>
  <message>
   <source>its format also writes {sidecar}, and that would change {owner}. Choose another name.</source>
   <translation>ihr Format schreibt auch {sidecar}, und das würde {owner} verändern. Wählen Sie einen anderen Namen.</translation>
  </message>
  <message>
   <source>another output has the same path.</source>
   <translation>Eine andere Ausgabe hat denselben Pfad.</translation>
  </message>
  <message>
   <source>another output goes to the same table.</source>
   <translation>eine andere Ausgabe geht in dieselbe Tabelle.</translation>
  </message>
  <message>
   <source>Targets</source>
   <translation>Ziele</translation>
  </message>
  <message>
   <source>Results</source>
   <translation>Ergebnisse</translation>
  </message>
  <message>
   <source>Survey</source>
   <translation>Erhebung</translation>
  </message>
  <message>
   <source>Averages</source>
   <translation>Mittelwerte</translation>
  </message>
  <message>
   <source>Categories</source>
   <translation>Kategorien</translation>
  </message>
  <message>
   <source>Ancillary data</source>
   <translation>Hilfsdaten</translation>
  </message>
  <message>
   <source>Fixed weights</source>
   <translation>Feste Gewichte</translation>
  </message>
  <message>
   <source>Point data</source>
   <translation>Punktdaten</translation>
  </message>
  <message>
   <source>Interpolation</source>
   <translation>Interpolation</translation>
  </message>
  <message>
   <source>Variogram</source>
   <translation>Variogramm</translation>
  </message>
  <message>
   <source>Boundary</source>
   <translation>Rand</translation>
  </message>
  <message>
   <source>Smoothing</source>
   <translation>Glättung</translation>
  </message>
  <message>
   <source>Curvature</source>
   <translation>Krümmung</translation>
  </message>
  <message>
   <source>Distance decay</source>
   <translation>Distanzabnahme</translation>
  </message>
  <message>
   <source>Roads</source>
   <translation>Straßen</translation>
  </message>
  <message>
   <source>Travel times</source>
   <translation>Reisezeiten</translation>
  </message>
  <message>
   <source>Standard population</source>
   <translation>Standardbevölkerung</translation>
  </message>
  <message>
   <source>Population table</source>
   <translation>Bevölkerungstabelle</translation>
  </message>
  <message>
   <source>Identifiers</source>
   <translation>Kennungen</translation>
  </message>
  <message>
   <source>Input values</source>
   <translation>Eingabewerte</translation>
  </message>
  <message>
   <source>Simulation</source>
   <translation>Simulation</translation>
  </message>
  <message>
   <source>Grid</source>
   <translation>Gitter</translation>
  </message>
  <message>
   <source>Layer</source>
   <translation>Layer</translation>
  </message>
  <message>
   <source>A: b</source>
   <translation>A: B</translation>
  </message>
  <message>
   <source>Fields that count people or households by class, such as income or age bands, from the lowest class up. The median is interpolated from them.</source>
   <translation>Felder, die Personen oder Haushalte nach Klassen zählen, etwa Einkommens- oder Altersgruppen, von der untersten Klasse aufwärts. Aus ihnen wird der Median interpoliert.</translation>
  </message>
  <message>
   <source>Each bin's lower edge, such as 0, 10, 25, 50. Add the top bin's upper edge, if it has one.</source>
   <translation>Die Untergrenze jeder Klasse, etwa 0, 10, 25, 50. Fügen Sie die Obergrenze der obersten hinzu, falls sie eine hat.</translation>
  </message>
  <message>
   <source>Edges of the bins</source>
   <translation>Klassengrenzen</translation>
  </message>
  <message>
   <source>Bins for a median</source>
   <translation>Klassen für einen Median</translation>
  </message>
  <message>
   <source>{other} is set, so {parameter} must be set too.</source>
   <translation>{other} ist gesetzt, daher muss auch {parameter} gesetzt sein.</translation>
  </message>
  <message>
   <source>The table's column with each zone's code or name. Default: the column that matches the most zones, other than row numbers.</source>
   <translation>Die Spalte der Tabelle mit Code oder Name jeder Zone. Standard: die Spalte, die zu den meisten Zonen passt, außer Zeilennummern.</translation>
  </message>
  <message>
   <source>The field with each zone's code or name. Polygons that share an id become one zone.</source>
   <translation>Das Feld mit Code oder Name jeder Zone. Polygone mit derselben Kennung werden zu einer Zone.</translation>
  </message>
  <message>
   <source>Table</source>
   <translation>Tabelle</translation>
  </message>
  <message>
   <source>Table id field</source>
   <translation>Kennungsfeld der Tabelle</translation>
  </message>
  <message>
   <source>The character encoding of a text file, such as windows-1250. Default: detected from the file.</source>
   <translation>Die Zeichenkodierung einer Textdatei, etwa windows-1250. Standard: aus der Datei erkannt.</translation>
  </message>
  <message>
   <source>Encoding</source>
   <translation>Zeichenkodierung</translation>
  </message>
  <message>
   <source>{parameter} completes the id in {first}, so choose another column there: the one with the first part of the id.</source>
   <translation>{parameter} ergänzt die Kennung in {first}. Wählen Sie dort also eine andere Spalte: die mit dem ersten Teil der Kennung.</translation>
  </message>
  <message>
   <source>No row matches a zone. The zones' ids are {zones}, and the table's, in {field}, are {rows}. Check both id fields.</source>
   <translation>Keine Zeile passt zu einer Zone. Die Kennungen der Zonen sind {zones}, die der Tabelle in {field} sind {rows}. Prüfen Sie beide Felder.</translation>
  </message>
  <message>
   <source>If the table has its ids in two columns, set {parameter} too.</source>
   <translation>Stehen die Kennungen der Tabelle in zwei Spalten, geben Sie auch {parameter} an.</translation>
  </message>
  <message>
   <source>Lines with titles, labels or notes were skipped, {count} in all: {texts}.</source>
   <translation>Zeilen mit Titeln, Beschriftungen oder Anmerkungen wurden übersprungen, insgesamt {count}: {texts}.</translation>
  </message>
  <message>
   <source>Fit automatically</source>
   <translation>Automatisch anpassen</translation>
  </message>
  <message>
   <source>de Wijs</source>
   <translation>de Wijs</translation>
  </message>
  <message>
   <source>Exponential</source>
   <translation>Exponentiell</translation>
  </message>
  <message>
   <source>Spherical</source>
   <translation>Sphärisch</translation>
  </message>
  <message>
   <source>Gaussian</source>
   <translation>Gauß</translation>
  </message>
  <message>
   <source>The distance, in metres, beyond which values are practically uncorrelated. The de Wijs model has no range. Default: estimated from the zones.</source>
   <translation>Die Entfernung in Metern, ab der Werte praktisch unkorreliert sind. Das de-Wijs-Modell hat keine Reichweite. Standard: aus den Zonen geschätzt.</translation>
  </message>
  <message>
   <source>The variogram's jump at zero distance, in the same units as the sill. A large nugget leaves steps at zone borders. Default: 0, since zone data cannot reveal it.</source>
   <translation>Der Sprung des Variogramms bei Entfernung null, in denselben Einheiten wie der Schwellenwert. Ein großer Nugget hinterlässt Sprünge an den Zonengrenzen. Standard: 0, da Zonendaten ihn nicht erkennen lassen.</translation>
  </message>
  <message>
   <source>Model</source>
   <translation>Modell</translation>
  </message>
  <message>
   <source>Range</source>
   <translation>Reichweite</translation>
  </message>
  <message>
   <source>Sill</source>
   <translation>Sill</translation>
  </message>
  <message>
   <source>Nugget</source>
   <translation>Nugget</translation>
  </message>
  <message>
   <source>Standard deviation</source>
   <translation>Standardabweichung</translation>
  </message>
  <message>
   <source>Kappa, m</source>
   <translation>Kappa, m</translation>
  </message>
  <message>
   <source>Range, m</source>
   <translation>Reichweite, m</translation>
  </message>
  <message>
   <source>Alpha</source>
   <translation>Alpha</translation>
  </message>
  <message>
   <source>Parameter</source>
   <translation>Parameter</translation>
  </message>
  <message>
   <source>Empirical, between zones</source>
   <translation>Empirisch, zwischen Zonen</translation>
  </message>
  <message>
   <source>Model, averaged over zones</source>
   <translation>Modell, über Zonen gemittelt</translation>
  </message>
  <message>
   <source>Model, between points</source>
   <translation>Modell, zwischen Punkten</translation>
  </message>
  <message>
   <source>Variograms</source>
   <translation>Variogramme</translation>
  </message>
  <message>
   <source>Distance, km</source>
   <translation>Entfernung, km</translation>
  </message>
  <message>
   <source>Zones vary less than points, because they are averages. The model fits well if its zone-averaged curve follows the empirical values, especially at short distances.</source>
   <translation>Zonen streuen weniger als Punkte, da sie Mittelwerte sind. Das Modell passt gut, wenn seine über Zonen gemittelte Kurve den empirischen Werten folgt, besonders bei kurzen Entfernungen.</translation>
  </message>
  <message>
   <source>Zones within their 95% interval</source>
   <translation>Zonen innerhalb ihres 95-%-Intervalls</translation>
  </message>
  <message>
   <source>Densest 10% of zones within their 95% interval</source>
   <translation>Dichteste 10 % der Zonen innerhalb ihres 95-%-Intervalls</translation>
  </message>
  <message>
   <source>Leave-one-out cross-validation of the zones</source>
   <translation>Leave-one-out-Kreuzvalidierung der Zonen</translation>
  </message>
  <message>
   <source>Far fewer than 95% of these zones lie within their intervals, so the intervals are too narrow.</source>
   <translation>Weit weniger als 95 % dieser Zonen liegen in ihren Intervallen; die Intervalle sind also zu eng.</translation>
  </message>
  <message>
   <source>This cross-validation tests whole zones. The pattern within a zone comes from the model alone, and zone data cannot confirm it.</source>
   <translation>Diese Kreuzvalidierung prüft ganze Zonen. Das Muster innerhalb einer Zone stammt allein aus dem Modell, und Zonendaten können es nicht bestätigen.</translation>
  </message>
  <message>
   <source>Points within their 95% interval</source>
   <translation>Punkte innerhalb ihres 95-%-Intervalls</translation>
  </message>
  <message>
   <source>Leave-one-out cross-validation of the points</source>
   <translation>Leave-one-out-Kreuzvalidierung der Punkte</translation>
  </message>
  <message>
   <source>This tests the model within the zones, if the points are typical of the other cells.</source>
   <translation>Dies prüft das Modell innerhalb der Zonen, sofern die Punkte für die übrigen Zellen typisch sind.</translation>
  </message>
  <message>
   <source>Mean error</source>
   <translation>Mittlerer Fehler</translation>
  </message>
  <message>
   <source>Mean squared standardised error (ideal: 1)</source>
   <translation>Mittlerer quadrierter standardisierter Fehler (ideal: 1)</translation>
  </message>
  <message>
   <source>The distances at which a place's weight halves (or ends, if circular), such as 5 km, 20 km. Distances without a unit are metres.</source>
   <translation>Die Entfernungen, bei denen sich das Gewicht eines Orts halbiert (oder bei der Kreisfunktion endet), etwa 5 km, 20 km. Entfernungen ohne Einheit sind Meter.</translation>
  </message>
  <message>
   <source>Spans</source>
   <translation>Reichweiten</translation>
  </message>
  <message>
   <source>Pareto</source>
   <translation>Pareto</translation>
  </message>
  <message>
   <source>Circular</source>
   <translation>Kreisförmig</translation>
  </message>
  <message>
   <source>How a place's weight falls with distance. Pareto has the longest tail. Circular gives full weight within the span, and none beyond it.</source>
   <translation>Wie das Gewicht eines Orts mit der Entfernung abnimmt. Pareto fällt am langsamsten ab. Die Kreisfunktion gibt innerhalb der Reichweite volles Gewicht und außerhalb keines.</translation>
  </message>
  <message>
   <source>The exponent b of the exponential function, exp(-a·d^b), or of the Pareto function, (1 + a·d)^-b. Default: 1 for exponential and 2 for Pareto.</source>
   <translation>Der Exponent b der Exponentialfunktion, exp(-a·d^b), oder der Pareto-Funktion, (1 + a·d)^-b. Vorgabe: 1 bei der Exponential- und 2 bei der Pareto-Funktion.</translation>
  </message>
  <message>
   <source>Distance decay function</source>
   <translation>Distanzabnahmefunktion</translation>
  </message>
  <message>
   <source>Decay exponent</source>
   <translation>Distanzexponent</translation>
  </message>
  <message>
   <source>{parameter} takes up to {limit} spans, none of them negative.</source>
   <translation>{parameter} nimmt bis zu {limit} Reichweiten, keine davon negativ.</translation>
  </message>
  <message>
   <source>Points outside the study area were left out, with a total count of {count}: {features}.</source>
   <translation>Punkte außerhalb des Untersuchungsgebiets wurden ausgelassen, mit einer Gesamtanzahl von {count}: {features}.</translation>
  </message>
  <message>
   <source>Points</source>
   <translation>Punkte</translation>
  </message>
  <message>
   <source>Features with no geometry were left out, with a total count of {count}: {features}.</source>
   <translation>Objekte ohne Geometrie wurden ausgelassen, mit einer Gesamtanzahl von {count}: {features}.</translation>
  </message>
  <message>
   <source>{parameter} is ignored, because {other} is not set.</source>
   <translation>{parameter} wird ignoriert, weil {other} nicht gesetzt ist.</translation>
  </message>
  <message>
   <source>{other} is set, so {parameter} is needed.</source>
   <translation>{other} ist gesetzt, daher wird {parameter} benötigt.</translation>
  </message>
  <message>
   <source>No feature with a geometry in {layer} has a value in {field}.</source>
   <translation>Kein Objekt mit Geometrie in {layer} hat einen Wert in {field}.</translation>
  </message>
  <message>
   <source>Points with no geometry, or no value in {field}, are left out: {features}.</source>
   <translation>Punkte ohne Geometrie oder ohne Wert in {field} werden ausgelassen: {features}.</translation>
  </message>
  <message>
   <source>Smooths the count and the denominator separately and then divides them, so that zones with small populations have little weight. If off, each zone's rate is weighted by its area.</source>
   <translation>Glättet Anzahl und Nenner getrennt und teilt sie dann, sodass Zonen mit kleiner Bevölkerung wenig Gewicht haben. Sonst wird die Rate jeder Zone mit ihrer Fläche gewichtet.</translation>
  </message>
  <message>
   <source>The kernel's bandwidth, in metres. Half of the weight lies within this distance. Default: 1.5 times the width of the median zone.</source>
   <translation>Die Bandbreite des Kerns, in Metern. Die Hälfte des Gewichts liegt innerhalb dieser Distanz. Standard: das 1,5-Fache der Breite der mittleren Zone (Median).</translation>
  </message>
  <message>
   <source>The value assumed beyond the zones. The mean recovers shapes best, while ignoring the outside keeps values unbiased at the edge. Pooled rates do not use this setting.</source>
   <translation>Der außerhalb der Zonen angenommene Wert. Der Mittelwert gibt Formen am besten wieder; wird das Äußere ignoriert, bleiben die Werte am Rand unverzerrt. Gepoolte Raten verwenden diese Einstellung nicht.</translation>
  </message>
  <message>
   <source>The mean</source>
   <translation>Mittelwert</translation>
  </message>
  <message>
   <source>Zero</source>
   <translation>Null</translation>
  </message>
  <message>
   <source>Ignored</source>
   <translation>Ignoriert</translation>
  </message>
  <message>
   <source>Value outside the zones</source>
   <translation>Wert außerhalb der Zonen</translation>
  </message>
  <message>
   <source>Pool counts and denominators</source>
   <translation>Anzahlen und Nenner poolen</translation>
  </message>
  <message>
   <source>Evaluates Massey's formula over every polygon edge, instead of approximating it on the grid. This is slow, and rarely changes the result by 0.1%.</source>
   <translation>Wertet Masseys Formel über jede Polygonkante aus, statt sie auf dem Gitter anzunähern. Das ist langsam und ändert das Ergebnis selten um 0,1 %.</translation>
  </message>
  <message>
   <source>Use the exact formula</source>
   <translation>Exakte Formel verwenden</translation>
  </message>
  <message>
   <source>{field}, smoothed over {h}</source>
   <translation>{field}, geglättet über {h}</translation>
  </message>
  <message>
   <source>The minimum area of a region, in square metres. Smaller regions are merged into their largest neighbour.</source>
   <translation>Die Mindestfläche einer Region, in Quadratmetern. Kleinere Regionen werden mit ihrem größten Nachbarn verschmolzen.</translation>
  </message>
  <message>
   <source>The polynomial fitted to each 3 by 3 window to measure its curvature. On a smooth surface, all four agree.</source>
   <translation>Das Polynom, das zur Messung der Krümmung an jedes 3×3-Fenster angepasst wird. Auf einer glatten Oberfläche stimmen alle vier überein.</translation>
  </message>
  <message>
   <source>Lagrange</source>
   <translation>Lagrange</translation>
  </message>
  <message>
   <source>Best fit</source>
   <translation>Beste Anpassung</translation>
  </message>
  <message>
   <source>Hybrid pentagon</source>
   <translation>Hybrides Fünfeck</translation>
  </message>
  <message>
   <source>Exact fit</source>
   <translation>Exakte Anpassung</translation>
  </message>
  <message>
   <source>North,North-east,East,South-east,South,South-west,West,North-west</source>
   <translation>Nord,Nordost,Ost,Südost,Süd,Südwest,West,Nordwest</translation>
  </message>
  <message>
   <source>Which six of the window's nine cells the polynomial passes through. Only the exact fit uses this setting.</source>
   <translation>Durch welche sechs der neun Zellen des Fensters das Polynom verläuft. Nur die exakte Anpassung verwendet diese Einstellung.</translation>
  </message>
  <message>
   <source>The factor that converts values to map units (metres, for a raster in degrees). Default: values are scaled to unit variance and the map's longer side to 100, so units do not matter.</source>
   <translation>Der Faktor, der Werte in Karteneinheiten umrechnet (Meter bei einem Raster in Grad). Standard: Die Werte werden auf die Varianz 1 und die längere Kartenseite auf 100 skaliert, sodass Einheiten keine Rolle spielen.</translation>
  </message>
  <message>
   <source>Smallest region, m²</source>
   <translation>Kleinste Region, m²</translation>
  </message>
  <message>
   <source>Polynomial</source>
   <translation>Polynom</translation>
  </message>
  <message>
   <source>Exact-fit configuration</source>
   <translation>Konfiguration der exakten Anpassung</translation>
  </message>
  <message>
   <source>Z factor</source>
   <translation>Z-Faktor</translation>
  </message>
  <message>
   <source>A raster of shape classes: 1 concave elliptic (a bowl), 2 concave hyperbolic, 3 convex hyperbolic, 4 convex elliptic (a dome), and 0 flat.</source>
   <translation>Ein Raster der Formklassen: 1 konkav elliptisch (eine Mulde), 2 konkav hyperbolisch, 3 konvex hyperbolisch, 4 konvex elliptisch (eine Kuppe) und 0 flach.</translation>
  </message>
  <message>
   <source>Classes</source>
   <translation>Klassen</translation>
  </message>
  <message>
   <source>Polygons of contiguous cells of one class, with their area, their mean, and their extreme value and its location.</source>
   <translation>Polygone zusammenhängender Zellen einer Klasse, mit Fläche, Mittelwert, Extremwert und dessen Lage.</translation>
  </message>
  <message>
   <source>Regions</source>
   <translation>Regionen</translation>
  </message>
  <message>
   <source>Shape classes of {subject}</source>
   <translation>Formklassen von {subject}</translation>
  </message>
  <message>
   <source>flat</source>
   <translation>flach</translation>
  </message>
  <message>
   <source>very low (concave elliptic)</source>
   <translation>sehr niedrig (konkav elliptisch)</translation>
  </message>
  <message>
   <source>low (concave hyperbolic)</source>
   <translation>niedrig (konkav hyperbolisch)</translation>
  </message>
  <message>
   <source>high (convex hyperbolic)</source>
   <translation>hoch (konvex hyperbolisch)</translation>
  </message>
  <message>
   <source>very high (convex elliptic)</source>
   <translation>sehr hoch (konvex elliptisch)</translation>
  </message>
  <message>
   <source>Total in: {total_in}. Total out: {total_out}.</source>
   <translation>Summe der Eingabe: {total_in}. Summe der Ausgabe: {total_out}.</translation>
  </message>
  <message>
   <source>Mean of the zones: {total_in}. Mean of the surface: {total_out}.</source>
   <translation>Mittelwert der Zonen: {total_in}. Mittelwert der Oberfläche: {total_out}.</translation>
  </message>
  <message>
   <source>{method}: {subject}</source>
   <translation>{method}: {subject}</translation>
  </message>
  <message>
   <source>A road network, such as OpenStreetMap's, whose lines share a vertex at every junction. Spans are then minutes or distances along it. The mode of travel is an advanced parameter.</source>
   <translation>Ein Straßennetz, etwa von OpenStreetMap, dessen Linien an jeder Kreuzung einen Stützpunkt teilen. Reichweiten sind dann Minuten oder Entfernungen im Netz. Die Verkehrsart ist ein fortgeschrittener Parameter.</translation>
  </message>
  <message>
   <source>Who travels the roads. Walking, cycling and driving follow OpenStreetMap's road classes, access tags, one-way streets and speed limits. In a layer without classes, every line is an ordinary street.</source>
   <translation>Wer die Straßen benutzt. Zu Fuß, Fahrrad und Auto folgen den Straßenklassen, Zugangs-Tags, Einbahnstraßen und Tempolimits von OpenStreetMap. In einem Layer ohne Klassen ist jede Linie eine gewöhnliche Straße.</translation>
  </message>
  <message>
   <source>Every line as given</source>
   <translation>Jede Linie wie angegeben</translation>
  </message>
  <message>
   <source>Walking</source>
   <translation>Zu Fuß</translation>
  </message>
  <message>
   <source>Cycling</source>
   <translation>Fahrrad</translation>
  </message>
  <message>
   <source>Driving</source>
   <translation>Auto</translation>
  </message>
  <message>
   <source>Mode of travel</source>
   <translation>Verkehrsart</translation>
  </message>
  <message>
   <source>Each road's speed, in km/h or as text such as 30 mph. Default: the maxspeed tag, for cycling and driving.</source>
   <translation>Die Geschwindigkeit jeder Straße, in km/h oder als Text wie 30 mph. Vorgabe: das Tag maxspeed, für Fahrrad und Auto.</translation>
  </message>
  <message>
   <source>The walking or cycling speed. Otherwise it applies to roads with no speed of their own, unless driving uses their classes. If left at 5, cycling uses 15 and driving 30.</source>
   <translation>Die Geh- oder Radgeschwindigkeit. Sonst gilt sie für Straßen ohne eigene Geschwindigkeit, sofern das Auto nicht deren Klassen nutzt. Bleibt sie bei 5, gilt 15 für das Fahrrad und 30 für das Auto.</translation>
  </message>
  <message>
   <source>Each road's direction: yes for one-way as drawn, -1 for the reverse, and no for two-way. Default: the oneway tag, for cycling and driving.</source>
   <translation>Die Richtung jeder Straße: yes für Einbahn in Zeichenrichtung, -1 für die Gegenrichtung und no für beide Richtungen. Vorgabe: das Tag oneway, für Fahrrad und Auto.</translation>
  </message>
  <message>
   <source>An origin-destination table from your own router, with a row for each journey, to use instead of roads. A pair that has no row is unreachable.</source>
   <translation>Eine Quelle-Ziel-Tabelle aus Ihrem eigenen Routenplaner mit einer Zeile je Weg, anstelle von Straßen. Ein Paar ohne Zeile ist unerreichbar.</translation>
  </message>
  <message>
   <source>A column of the table of travel times. Default: it is recognised by its heading, or by its position in a table of three columns.</source>
   <translation>Eine Spalte der Reisezeittabelle. Vorgabe: Sie wird an ihrer Überschrift erkannt, oder in einer Tabelle mit drei Spalten an ihrer Position.</translation>
  </message>
  <message>
   <source>Origin id</source>
   <translation>ID des Startorts</translation>
  </message>
  <message>
   <source>Destination id</source>
   <translation>ID des Ziels</translation>
  </message>
  <message>
   <source>Minutes</source>
   <translation>Minuten</translation>
  </message>
  <message>
   <source>Speed field</source>
   <translation>Geschwindigkeitsfeld</translation>
  </message>
  <message>
   <source>Speed, km/h</source>
   <translation>Geschwindigkeit, km/h</translation>
  </message>
  <message>
   <source>One-way field</source>
   <translation>Einbahnfeld</translation>
  </message>
  <message>
   <source>The field whose values identify the zones in the table of travel times.</source>
   <translation>Das Feld, dessen Werte die Zonen in der Reisezeittabelle bezeichnen.</translation>
  </message>
  <message>
   <source>Choose either {roads} or {table}, not both.</source>
   <translation>Wählen Sie {roads} oder {table}, nicht beides.</translation>
  </message>
  <message>
   <source>{parameter} is a time, which needs {roads} or {table}.</source>
   <translation>{parameter} ist eine Zeit; dafür braucht es {roads} oder {table}.</translation>
  </message>
  <message>
   <source>{parameter} is a distance, but {table} has minutes. Give a time, such as 15 min.</source>
   <translation>{parameter} ist eine Entfernung, aber {table} enthält Minuten. Geben Sie eine Zeit an, etwa 15 min.</translation>
  </message>
  <message>
   <source>Choose {parameter}, so that the table of times can be matched.</source>
   <translation>Wählen Sie {parameter}, damit sich die Tabelle der Zeiten zuordnen lässt.</translation>
  </message>
  <message>
   <source>{parameter} must be a time, such as 30 min, because {span} is a time.</source>
   <translation>{parameter} muss eine Zeit sein, etwa 30 min, weil {span} eine Zeit ist.</translation>
  </message>
  <message>
   <source>{parameter} must be a distance, such as 5 km, because {span} is a distance.</source>
   <translation>{parameter} muss eine Entfernung sein, etwa 5 km, weil {span} eine Entfernung ist.</translation>
  </message>
  <message>
   <source>{parameter} takes one value, above zero.</source>
   <translation>{parameter} nimmt einen einzigen Wert über null.</translation>
  </message>
  <message>
   <source>{layer} cannot be projected into the grid's CRS. Check both CRSs.</source>
   <translation>{layer} lässt sich nicht in das KBS des Gitters projizieren. Prüfen Sie beide KBS.</translation>
  </message>
  <message>
   <source>{layer} holds {value}, but a count cannot be negative. If that is a NoData code, list it in {codes}. If the counts really can be negative, turn on {parameter}.</source>
   <translation>{layer} enthält {value}, aber eine Anzahl kann nicht negativ sein. Wenn das ein Code für fehlende Daten ist, tragen Sie ihn in {codes} ein. Wenn die Anzahlen wirklich vorzeichenbehaftet sind, aktivieren Sie {parameter}.</translation>
  </message>
  <message>
   <source>{layer} holds neither counts nor their density: it was saved with the units {units}. Rates, averages and potentials cannot be added up, so use the surface of a count.</source>
   <translation>{layer} enthält weder Anzahlen noch deren Dichte: Es wurde mit der Einheit {units} gespeichert. Raten, Mittelwerte und Potenziale lassen sich nicht addieren; verwenden Sie daher die Oberfläche einer Anzahl.</translation>
  </message>
  <message>
   <source>{layer} is a colour (RGB) image, not a grid of counts.</source>
   <translation>{layer} ist ein Farbbild (RGB) und kein Gitter von Anzahlen.</translation>
  </message>
  <message>
   <source>{layer} is one of Isopleth's surfaces, and is read in the units that it was saved in: {units}. If the span is shorter than the width of its source zones, the map reflects the interpolation as much as the data.</source>
   <translation>{layer} ist eine Oberfläche von Isopleth und wird in der gespeicherten Einheit gelesen: {units}. Ist die Reichweite kleiner als die Breite ihrer Zonen, zeigt die Karte ebenso sehr die Interpolation wie die Daten.</translation>
  </message>
  <message>
   <source>{layer} held counts per cell but has been resampled. It is read as counts per pixel, which is right only if the resampling added the counts up.</source>
   <translation>{layer} enthielt Anzahlen je Zelle, wurde aber neu abgetastet. Es wird als Anzahlen je Pixel gelesen, was nur stimmt, wenn die Anzahlen dabei addiert wurden.</translation>
  </message>
  <message>
   <source>{layer} is not marked as one of Isopleth's surfaces, so it is read as counts per pixel. If it holds a density, multiply it by the area of a pixel first.</source>
   <translation>{layer} ist nicht als Oberfläche von Isopleth gekennzeichnet und wird daher als Anzahlen je Pixel gelesen. Wenn es eine Dichte enthält, multiplizieren Sie diese zuerst mit der Fläche eines Pixels.</translation>
  </message>
  <message>
   <source>The name of {layer} suggests a density, but it is read as counts.</source>
   <translation>Der Name von {layer} deutet auf eine Dichte hin, aber die Werte werden als Anzahlen gelesen.</translation>
  </message>
  <message>
   <source>{layer} looks like a categorical raster, such as land cover, but its values are read as counts. Check that it is the layer that you meant.</source>
   <translation>{layer} sieht nach einem kategorialen Raster aus, etwa Landbedeckung, doch seine Werte werden als Anzahlen gelesen. Prüfen Sie, ob es der gemeinte Layer ist.</translation>
  </message>
  <message>
   <source>{layer} has {count} bands, and only the first is read. To read another, extract it first with GDAL's Rearrange bands.</source>
   <translation>{layer} hat {count} Kanäle, und nur der erste wird gelesen. Um einen anderen zu lesen, extrahieren Sie ihn zuerst mit GDALs Kanäle neu anordnen.</translation>
  </message>
  <message>
   <source>The NoData pixels of {layer} are taken to lie outside the study area. If they are uninhabited land, turn on {parameter}.</source>
   <translation>Die Pixel ohne Daten in {layer} gelten als außerhalb des Untersuchungsgebiets. Wenn sie unbewohntes Land sind, aktivieren Sie {parameter}.</translation>
  </message>
  <message>
   <source>{crs} does not preserve areas here, so cells differ in size on the ground. Densities use each cell's true area.</source>
   <translation>{crs} ist hier nicht flächentreu, daher sind die Zellen im Gelände verschieden groß. Die Dichten verwenden die wahre Fläche jeder Zelle.</translation>
  </message>
  <message>
   <source>{parameter} is in degrees, but cells are measured in metres. Choose a projected CRS, or leave it unset.</source>
   <translation>{parameter} ist in Grad, Zellen werden aber in Metern gemessen. Wählen Sie ein projiziertes KBS oder lassen Sie die Angabe leer.</translation>
  </message>
  <message>
   <source>{own} does not preserve areas, so the calculation uses an equal-area CRS: {crs}.</source>
   <translation>{own} ist nicht flächentreu, daher wird in einem flächentreuen KBS gerechnet: {crs}.</translation>
  </message>
  <message>
   <source>The input has no CRS, so its coordinates are assumed to be in {crs}.</source>
   <translation>Die Eingabe hat kein KBS; ihre Koordinaten werden daher als {crs} angenommen.</translation>
  </message>
  <message>
   <source>{parameter} must have square cells and no rotation, but it is rotated or its cells are {width} by {height}.</source>
   <translation>{parameter} muss quadratische Zellen haben und darf nicht gedreht sein, ist aber gedreht oder hat Zellen von {width} mal {height}.</translation>
  </message>
  <message>
   <source>{layer} has so many cells under the zones that the run will be slow. To finish in a few minutes, cancel, and resample it to cells that are {factor} times as wide.</source>
   <translation>{layer} hat unter den Zonen so viele Zellen, dass der Lauf langsam sein wird. Um in wenigen Minuten fertig zu werden, brechen Sie ab und rechnen Sie das Raster auf {factor}-mal so breite Zellen um.</translation>
  </message>
  <message>
   <source>it is not a raster file. Export it to GeoTIFF first.</source>
   <translation>Es ist keine Rasterdatei. Exportieren Sie den Layer zuerst als GeoTIFF.</translation>
  </message>
  <message>
   <source>{layer} has no band {band}.</source>
   <translation>{layer} hat keinen Kanal {band}.</translation>
  </message>
  <message>
   <source>{layer} holds {value}, which is treated as NoData, although the file does not declare it.</source>
   <translation>{layer} enthält {value}; das wird als Leerwert behandelt, obwohl die Datei es nicht so ausweist.</translation>
  </message>
  <message>
   <source>{layer} holds {value}, which is used as data but may be a NoData code. If it is, add it to the NoData values in the layer's properties.</source>
   <translation>{layer} enthält {value}. Das wird als Wert verwendet, könnte aber ein Code für fehlende Daten sein. Fügen Sie es in diesem Fall den Leerwerten des Layers hinzu.</translation>
  </message>
  <message>
   <source>Cannot read {layer}: {cause}</source>
   <translation>{layer} kann nicht gelesen werden: {cause}</translation>
  </message>
  <message>
   <source>{layer} has more than {limit} million cells. Clip it, or use a version whose cells are {factor} times as wide.</source>
   <translation>{layer} hat mehr als {limit} Millionen Zellen. Schneiden Sie das Raster zu, oder erzeugen Sie es neu mit Zellen, die {factor}-mal so breit sind.</translation>
  </message>
  <message>
   <source>Or choose a small part of it with {parameter}.</source>
   <translation>Oder wählen Sie mit {parameter} einen kleinen Teil davon.</translation>
  </message>
  <message>
   <source>That is a cell size of {size} m.</source>
   <translation>Das entspricht einer Zellgröße von {size} m.</translation>
  </message>
  <message>
   <source>Every pixel of {layer} is NoData.</source>
   <translation>Jedes Pixel von {layer} ist NoData.</translation>
  </message>
  <message>
   <source>{layer} held counts per cell but has been resampled, so counts cannot be calculated from it.</source>
   <translation>{layer} enthielt Anzahlen je Zelle, wurde aber neu abgetastet und liefert daher keine Anzahlen.</translation>
  </message>
  <message>
   <source>{title}, in units of {unit}</source>
   <translation>{title}, in Einheiten von {unit}</translation>
  </message>
  <message>
   <source>Ancillary layers</source>
   <translation>Hilfslayer</translation>
  </message>
  <message>
   <source>Within each zone, the count was distributed by dasymetric mapping, in proportion to a density that is smooth in its logarithm and that preserves every zone's total.</source>
   <translation>Innerhalb jeder Zone wurde die Anzahl dasymetrisch verteilt, proportional zu einer Dichte, deren Logarithmus glatt ist und die jede Zonensumme erhält.</translation>
  </message>
  <message>
   <source>That density was multiplied by weights from the ancillary layers {layers}, which were fitted to the zones' counts as far as cross-validation supported them.</source>
   <translation>Diese Dichte wurde mit Gewichten aus den Hilfslayern {layers} multipliziert, die an die Anzahlen der Zonen angepasst wurden, soweit die Kreuzvalidierung sie stützte.</translation>
  </message>
  <message>
   <source>The raster {layer} was applied as fixed weights.</source>
   <translation>Das Raster {layer} wurde als feste Gewichte angewendet.</translation>
  </message>
  <message>
   <source>The polygons of {layer} were treated as uninhabited.</source>
   <translation>Die Polygone von {layer} wurden als unbewohnt behandelt.</translation>
  </message>
  <message>
   <source>inside the features</source>
   <translation>innerhalb der Objekte</translation>
  </message>
  <message>
   <source>elsewhere</source>
   <translation>anderswo</translation>
  </message>
  <message>
   <source>No ancillary layer was given, so the surface is based on the zones' counts alone. Land cover or buildings usually make it much more accurate.</source>
   <translation>Es wurde kein Hilfslayer angegeben, daher beruht die Oberfläche allein auf den Anzahlen der Zonen. Landbedeckung oder Gebäude machen sie meist viel genauer.</translation>
  </message>
  <message>
   <source>yes</source>
   <translation>ja</translation>
  </message>
  <message>
   <source>no</source>
   <translation>nein</translation>
  </message>
  <message>
   <source>Used</source>
   <translation>Verwendet</translation>
  </message>
  <message>
   <source>Gain in cross-validation, percentage points</source>
   <translation>Gewinn in der Kreuzvalidierung, Prozentpunkte</translation>
  </message>
  <message>
   <source>The gain is the reduction in the misplaced count that the layer brings when each zone is predicted from the others. It is shown only if it is at least two standard errors above zero. A relative density of 2 is twice the mean density, other things being equal.</source>
   <translation>Der Gewinn ist die Verringerung der falsch zugeordneten Anzahl durch den Layer, wenn jede Zone aus den anderen vorhergesagt wird. Er wird nur gezeigt, wenn er mindestens zwei Standardfehler über null liegt. Eine relative Dichte von 2 ist unter sonst gleichen Bedingungen das Doppelte der mittleren Dichte.</translation>
  </message>
  <message>
   <source>Relative density, with its 90% interval</source>
   <translation>Relative Dichte mit ihrem 90%-Intervall</translation>
  </message>
  <message>
   <source>Estimate</source>
   <translation>Schätzung</translation>
  </message>
  <message>
   <source>Relative density</source>
   <translation>Relative Dichte</translation>
  </message>
  <message>
   <source>Share of the area, %</source>
   <translation>Flächenanteil, %</translation>
  </message>
  <message>
   <source>{estimate} (95% interval {lower} to {upper})</source>
   <translation>{estimate} (95-%-Intervall {lower} bis {upper})</translation>
  </message>
  <message>
   <source>The table shows the first {shown} of {count} rows.</source>
   <translation>Die Tabelle zeigt die ersten {shown} von {count} Zeilen.</translation>
  </message>
  <message>
   <source>Assumptions</source>
   <translation>Annahmen</translation>
  </message>
  <message>
   <source>Warnings</source>
   <translation>Warnungen</translation>
  </message>
  <message>
   <source>The run reported no assumptions and no warnings.</source>
   <translation>Der Lauf meldete keine Annahmen und keine Warnungen.</translation>
  </message>
  <message>
   <source>The analysis used Isopleth {version} ({algorithm}) in QGIS {qgis}.</source>
   <translation>Die Analyse verwendete Isopleth {version} ({algorithm}) in QGIS {qgis}.</translation>
  </message>
  <message>
   <source>This command repeats the run, and writes to the current folder.</source>
   <translation>Dieser Befehl wiederholt den Lauf und schreibt in den aktuellen Ordner.</translation>
  </message>
  <message>
   <source>First export {layers} as used here, with any selection or filter. Then replace each name in angle brackets with the path of the exported file.</source>
   <translation>Exportieren Sie zuerst {layers} so wie hier verwendet, mit etwaiger Auswahl oder Filter, und setzen Sie den Pfad jeder Datei an die Stelle ihres Namens in spitzen Klammern.</translation>
  </message>
  <message>
   <source>Input</source>
   <translation>Eingabe</translation>
  </message>
  <message>
   <source>higher, could be chance</source>
   <translation>höher, vielleicht Zufall</translation>
  </message>
  <message>
   <source>lower, could be chance</source>
   <translation>niedriger, vielleicht Zufall</translation>
  </message>
  <message>
   <source>not tested</source>
   <translation>nicht getestet</translation>
  </message>
  <message>
   <source>per {base}</source>
   <translation>je {base}</translation>
  </message>
  <message>
   <source>under {upper}</source>
   <translation>unter {upper}</translation>
  </message>
  <message>
   <source>{lower} and over</source>
   <translation>{lower} und mehr</translation>
  </message>
  <message>
   <source>all values</source>
   <translation>alle Werte</translation>
  </message>
  <message>
   <source>In {field}, {value} is read as a decimal number, because {reason}.</source>
   <translation>In {field} wird {value} als Zahl mit Nachkommastellen gelesen, weil {reason}.</translation>
  </message>
  <message>
   <source>In {field}, {value} is read as having a thousands separator, because {reason}.</source>
   <translation>In {field} wird {value} als Zahl mit Tausendertrennzeichen gelesen, weil {reason}.</translation>
  </message>
  <message>
   <source>If that is wrong, set {parameter}.</source>
   <translation>Falls das nicht stimmt, setzen Sie {parameter}.</translation>
  </message>
  <message>
   <source>If the mark separates thousands, remove it from the text.</source>
   <translation>Wenn das Zeichen Tausender trennt, entfernen Sie es aus dem Text.</translation>
  </message>
  <message>
   <source>If the mark begins decimals, write it as a point and convert the field to numbers.</source>
   <translation>Wenn das Zeichen Dezimalstellen einleitet, schreiben Sie es als Punkt und wandeln Sie das Feld in Zahlen um.</translation>
  </message>
  <message>
   <source>cases and people are whole numbers</source>
   <translation>Fälle und Personen ganze Zahlen sind</translation>
  </message>
  <message>
   <source>the table's other fields are written that way</source>
   <translation>die anderen Felder der Tabelle so geschrieben sind</translation>
  </message>
  <message>
   <source>the field is a count, and its smaller values are whole numbers</source>
   <translation>das Feld eine Anzahl ist und seine kleineren Werte ganze Zahlen sind</translation>
  </message>
  <message>
   <source>the file's format implies it</source>
   <translation>das Format der Datei es nahelegt</translation>
  </message>
  <message>
   <source>a travel time of a thousand minutes or more is unlikely</source>
   <translation>eine Reisezeit von tausend Minuten oder mehr unwahrscheinlich ist</translation>
  </message>
  <message>
   <source>Field {field} holds {value} at {feature}, which is not a number.</source>
   <translation>Das Feld {field} enthält für {feature} den Wert {value}, der keine Zahl ist.</translation>
  </message>
  <message>
   <source>If that value stands for missing data, list it in {parameter}.</source>
   <translation>Wenn dieser Wert für fehlende Daten steht, führen Sie ihn in {parameter} auf.</translation>
  </message>
  <message>
   <source>Field {field} mixes two number formats: it holds {value} at {feature}, but also {other}. Use one decimal mark throughout.</source>
   <translation>Das Feld {field} mischt zwei Zahlenformate: Es enthält {value} bei {feature}, aber auch {other}. Verwenden Sie durchgehend dasselbe Dezimalzeichen.</translation>
  </message>
  <message>
   <source>Field {field} is ambiguous: {value} at {feature} could be {first} or {second}.</source>
   <translation>Das Feld {field} ist mehrdeutig: {value} bei {feature} könnte {first} oder {second} sein.</translation>
  </message>
  <message>
   <source>To read it as numbers, set {parameter}.</source>
   <translation>Um es als Zahlen zu lesen, setzen Sie {parameter}.</translation>
  </message>
  <message>
   <source>Field {field} holds {value} at {feature}, which is too large.</source>
   <translation>Das Feld {field} enthält für {feature} den Wert {value}, der zu groß ist.</translation>
  </message>
  <message>
   <source>In {field}, some values have a quality flag, {count} in all, such as {value}. The flags are ignored, and a number in parentheses is read as positive.</source>
   <translation>In {field} tragen einige Werte ein Qualitätskennzeichen, insgesamt {count}, etwa {value}. Die Kennzeichen werden ignoriert, und eine Zahl in Klammern wird als positiv gelesen.</translation>
  </message>
  <message>
   <source>1,234.5</source>
   <translation>1.234,5</translation>
  </message>
  <message>
   <source>{parameter} holds {value}, which cannot be read as a list of distances. Write a list such as 500 m, 2.5 km. The units are m, km, mi and ft.</source>
   <translation>{parameter} enthält {value}, was nicht eindeutig eine Liste von Entfernungen ist. Schreiben Sie etwa 500 m, 2.5 km. Die Einheiten sind m, km, mi und ft.</translation>
  </message>
  <message>
   <source>{parameter} holds {value}, which cannot be read as a list of times. Write a list such as 15 min, 1.5 h, with no distances in it.</source>
   <translation>{parameter} enthält {value}, was keine eindeutige Liste von Zeiten ist. Schreiben Sie etwa 15 min, 1.5 h, ohne Entfernungen dazwischen.</translation>
  </message>
  <message>
   <source>{parameter} holds {value}, which cannot be read as a number. Write a list such as 0.5, 10, 2000.</source>
   <translation>{parameter} enthält {value}, was nicht eindeutig eine Zahl ist. Schreiben Sie eine Liste wie 0.5, 10, 2000.</translation>
  </message>
  <message>
   <source>count per cell</source>
   <translation>Anzahl je Zelle</translation>
  </message>
  <message>
   <source>per hectare</source>
   <translation>pro Hektar</translation>
  </message>
  <message>
   <source>per square mile</source>
   <translation>pro Quadratmeile</translation>
  </message>
  <message>
   <source>{parameter} has no rows.</source>
   <translation>{parameter} hat keine Zeilen.</translation>
  </message>
  <message>
   <source>Exact copies of earlier rows are left out, {count} in all: {rows}.</source>
   <translation>Exakte Kopien früherer Zeilen werden ausgelassen, insgesamt {count}: {rows}.</translation>
  </message>
  <message>
   <source>row {ids}</source>
   <translation>Zeile {ids}</translation>
  </message>
  <message>
   <source>rows {ids}</source>
   <translation>Zeilen {ids}</translation>
  </message>
  <message>
   <source>In {parameter}, line {line} has more values than the header, so they would land in the wrong columns. Put quotation marks around a value that holds the separator.</source>
   <translation>In {parameter} hat Zeile {line} mehr Werte als die Kopfzeile; sie kämen in die falschen Spalten. Setzen Sie einen Wert, der das Trennzeichen enthält, in Anführungszeichen.</translation>
  </message>
  <message>
   <source>Eurostat's flags, such as p for provisional, were removed. Values affected: {count}.</source>
   <translation>Die Kennzeichen von Eurostat, etwa p für vorläufig, wurden entfernt. Betroffene Werte: {count}.</translation>
  </message>
  <message>
   <source>{parameter} cannot be read as {encoding}: {cause}</source>
   <translation>{parameter} lässt sich nicht als {encoding} lesen: {cause}</translation>
  </message>
  <message>
   <source>{layer} is not in UTF-8, and is read as {encoding}, which gives {words}. If that looks garbled, save the file as UTF-8, or set its encoding where the dialog offers that.</source>
   <translation>{layer} ist nicht in UTF-8 und wird als {encoding} gelesen; das ergibt {words}. Wirkt das verstümmelt, speichern Sie die Datei als UTF-8, oder geben Sie die Kodierung an, wo der Dialog es anbietet.</translation>
  </message>
  <message>
   <source>In {layer}, line {line} has a quotation mark that is not closed, so the rows after it would be lost. Mend it and run again.</source>
   <translation>In {layer} hat Zeile {line} ein nicht geschlossenes Anführungszeichen; die Zeilen danach gingen verloren. Korrigieren Sie das und starten Sie erneut.</translation>
  </message>
  <message>
   <source>Polygons that share an id were dissolved into one zone: {features}. Zones affected: {count}.</source>
   <translation>Polygone mit derselben Kennung wurden zu einer Zone aufgelöst: {features}. Betroffene Zonen: {count}.</translation>
  </message>
  <message>
   <source>Some polygons that share an id have different values in {fields}, so the dissolved zone gets NULL there.</source>
   <translation>Einige Polygone mit derselben Kennung haben verschiedene Werte in {fields}; die aufgelöste Zone erhält dort daher NULL.</translation>
  </message>
  <message>
   <source>Choose {parameter}. The table needs a row for each journey, and its fields are: {fields}.</source>
   <translation>Wählen Sie {parameter}. Die Tabelle braucht eine Zeile je Weg; ihre Felder sind: {fields}.</translation>
  </message>
  <message>
   <source>{parameter} needs three different fields: the origin, the destination and the minutes.</source>
   <translation>{parameter} braucht drei verschiedene Felder: Startort, Ziel und Minuten.</translation>
  </message>
  <message>
   <source>Judging by the table's columns, journeys go from {start} to {end}, and take the minutes in {cost}. Choose the three fields to override that.</source>
   <translation>Nach den Spalten der Tabelle führen die Wege von {start} nach {end} und dauern die Minuten in {cost}. Wählen Sie die drei Felder, um das zu ändern.</translation>
  </message>
  <message>
   <source>In {parameter}, {row} has a negative time: {value}.</source>
   <translation>In {parameter} hat {row} eine negative Zeit: {value}.</translation>
  </message>
  <message>
   <source>{parameter} must be the layer "lines" of that file. Add |layername=lines.</source>
   <translation>{parameter} muss der Layer „lines“ dieser Datei sein. Hängen Sie |layername=lines an.</translation>
  </message>
  <message>
   <source>Every denominator is 0, so there is no rate.</source>
   <translation>Jeder Nenner ist 0, daher gibt es keine Rate.</translation>
  </message>
  <message>
   <source>Zones whose denominator is 0 have no rate, and are left out: {features}.</source>
   <translation>Zonen mit dem Nenner 0 haben keine Rate und werden ausgelassen: {features}.</translation>
  </message>
  <message>
   <source>Some zones have a count but a denominator of 0. Their count is pooled with their neighbours', and raises the rate around them: {features}.</source>
   <translation>Einige Zonen haben eine Anzahl, aber den Nenner 0. Ihre Anzahl wird mit der ihrer Nachbarn gepoolt und erhöht die Rate ringsum: {features}.</translation>
  </message>
  <message>
   <source>No polygon in {layer} has a value in {fields}.</source>
   <translation>Kein Polygon in {layer} hat einen Wert in {fields}.</translation>
  </message>
  <message>
   <source>The denominator {field} is 0 but the count is not, so the rate is undefined for {features}. Correct those zones, or merge them with a neighbour.</source>
   <translation>Der Nenner {field} ist 0, die Anzahl aber nicht; die Rate ist daher für {features} nicht definiert. Korrigieren Sie diese Zonen, oder vereinen Sie sie mit einer Nachbarzone.</translation>
  </message>
  <message>
   <source>Zones with no value in the denominator {field} are left out, along with their count of {count}: {features}.</source>
   <translation>Zonen ohne Wert im Nenner {field} werden samt ihrer Anzahl von {count} als fehlende Daten ausgelassen: {features}.</translation>
  </message>
  <message>
   <source>Field {field} holds top-coded or bottom-coded values, such as {value}. Each is read as the limit that it states: {features}.</source>
   <translation>Das Feld {field} enthält nach oben oder unten gekappte Werte, etwa {value}. Jeder wird als die genannte Grenze gelesen: {features}.</translation>
  </message>
  <message>
   <source>Features with no value in {field} are left out: {features}.</source>
   <translation>Objekte ohne Wert in {field} werden ausgelassen: {features}.</translation>
  </message>
  <message>
   <source>To count them as zero, turn on {parameter}.</source>
   <translation>Um sie als null zu zählen, aktivieren Sie {parameter}.</translation>
  </message>
  <message>
   <source>Field {field} is negative, for example {value}, at {features}. If that is a code for a missing value, list it in {parameter}.</source>
   <translation>Das Feld {field} ist negativ, zum Beispiel {value}, bei {features}. Ist das ein Code für fehlende Daten, tragen Sie ihn in {parameter} ein.</translation>
  </message>
  <message>
   <source>{code} in {count} of the features</source>
   <translation>{code} bei {count} der Objekte</translation>
  </message>
  <message>
   <source>Field {field} holds codes that are taken as missing: {codes}.</source>
   <translation>Das Feld {field} enthält Codes, die als fehlend gelten: {codes}.</translation>
  </message>
  <message>
   <source>If such a number is real data, list it in {parameter} after an exclamation mark, as in !999999.</source>
   <translation>Ist eine solche Zahl ein echter Wert, führen Sie sie in {parameter} nach einem Ausrufezeichen auf, etwa !999999.</translation>
  </message>
  <message>
   <source>If a dash means zero in this table, list it in {parameter}.</source>
   <translation>Falls ein Strich in dieser Tabelle null bedeutet, führen Sie ihn in {parameter} auf.</translation>
  </message>
  <message>
   <source>If the counts really can be negative, turn on {parameter}.</source>
   <translation>Wenn die Anzahlen wirklich vorzeichenbehaftet sind, aktivieren Sie {parameter}.</translation>
  </message>
  <message>
   <source>A count of {count} in {field} is left out: there is no geometry for {features}.</source>
   <translation>Eine Anzahl von {count} in {field} wird ausgelassen: Es gibt keine Geometrie für {features}.</translation>
  </message>
  <message>
   <source>{layer} has no polygons.</source>
   <translation>{layer} enthält keine Polygone.</translation>
  </message>
  <message>
   <source>{layer} has no points.</source>
   <translation>{layer} enthält keine Punkte.</translation>
  </message>
  <message>
   <source>{layer} has no points, lines or polygons.</source>
   <translation>{layer} hat keine Punkte, Linien oder Polygone.</translation>
  </message>
  <message>
   <source>In {layer}, some edges span more than 270° of longitude, and are taken to cross the antimeridian: {features}. If an edge should go the long way round, add vertices along it.</source>
   <translation>In {layer} überspannen einige Kanten mehr als 270 Längengrade; es wird angenommen, dass sie den Antimeridian kreuzen: {features}. Soll eine Kante den langen Weg nehmen, fügen Sie Stützpunkte auf ihr ein.</translation>
  </message>
  <message>
   <source>{layer} is set to stop at an invalid geometry, and has one: {features}.</source>
   <translation>{layer} soll bei einer ungültigen Geometrie anhalten und enthält eine: {features}.</translation>
  </message>
  <message>
   <source>{layer} is set to skip invalid geometries, so these features are treated as having no geometry: {features}.</source>
   <translation>{layer} ist so eingestellt, dass ungültige Geometrien übersprungen werden; diese Objekte gelten daher als geometrielos: {features}.</translation>
  </message>
  <message>
   <source>In {layer}, invalid polygons were repaired: {features}.</source>
   <translation>In {layer} wurden ungültige Polygone repariert: {features}.</translation>
  </message>
  <message>
   <source>{layer} is empty: it has no features, or none is selected.</source>
   <translation>{layer} ist leer: Der Layer hat keine Objekte, oder keines ist gewählt.</translation>
  </message>
  <message>
   <source>{layer} has a CRS in degrees, {crs}, but its coordinates reach x = {x}, y = {y}, which cannot be degrees. Assign the layer its true CRS.</source>
   <translation>{layer} hat ein KBS in Grad, {crs}, aber die Koordinaten erreichen x = {x}, y = {y}, was keine Gradangaben sein können. Weisen Sie dem Layer sein tatsächliches KBS zu.</translation>
  </message>
  <message>
   <source>{layer} has the projected CRS {crs}, but its coordinates look like degrees. If they are, every distance and density will be wrong: assign the layer its true CRS.</source>
   <translation>{layer} hat das projizierte KBS {crs}, aber die Koordinaten sehen wie Grad aus. Trifft das zu, sind alle Abstände und Dichten falsch: Weisen Sie dem Layer sein wahres KBS zu.</translation>
  </message>
  <message>
   <source>{layer} has no CRS, so its coordinates are taken as metres, but they look like degrees. If they are, areas and densities will be wrong: assign the layer its CRS and run again.</source>
   <translation>{layer} hat kein KBS, daher gelten die Koordinaten als Meter, sie sehen aber nach Grad aus. Trifft das zu, werden Flächen und Dichten falsch: Weisen Sie dem Layer sein KBS zu und starten Sie erneut.</translation>
  </message>
  <message>
   <source>{layer} has no CRS, so its coordinates are taken as metres.</source>
   <translation>{layer} hat kein KBS, daher gelten die Koordinaten als Meter.</translation>
  </message>
  <message>
   <source>{layer} has no CRS, so it is assumed to have that of the main input. If it does not, assign the layer its CRS.</source>
   <translation>{layer} hat kein KBS, daher wird das der Haupteingabe angenommen. Trifft das nicht zu, weisen Sie dem Layer sein KBS zu.</translation>
  </message>
  <message>
   <source>Standardise cases for age</source>
   <translation>Fälle nach Alter standardisieren</translation>
  </message>
  <message>
   <source>SMR,SIR,standardized mortality ratio,indirect standardisation,age adjustment,expected cases,disease,epidemiology,age standardization,incidence,direct standardisation,age-adjusted rate,ASR,DSR,standard population</source>
   <translation>SMR,SIR,standardisiertes Mortalitätsverhältnis,indirekte Standardisierung,Altersbereinigung,erwartete Fälle,Krankheit,Epidemiologie,Altersstandardisierung,Inzidenz,direkte Standardisierung,altersstandardisierte Rate,ASR,DSR,Standardbevölkerung</translation>
  </message>
  <message>
   <source>Gives each zone's age-standardised rate, and its ratio to expected cases (SMR).</source>
   <translation>Liefert die altersstandardisierte Rate jeder Zone und ihr Verhältnis zu den erwarteten Fällen (SMR).</translation>
  </message>
  <message>
   <source>The table has a row for each zone and stratum, such as an age group and sex. Indirect standardisation gives each zone the cases expected at the rates of all zones together. The ratio of observed to expected cases gets an exact 95% interval.</source>
   <translation>Die Tabelle hat eine Zeile je Zone und Schicht, etwa Altersgruppe und Geschlecht. Die indirekte Standardisierung liefert je Zone die Fälle, die bei den Raten aller Zonen zusammen zu erwarten sind. Das Verhältnis beobachteter zu erwarteten Fällen erhält ein exaktes 95-%-Intervall.</translation>
  </message>
  <message>
   <source>Each zone also gets a directly standardised rate per 100,000, with a 95% interval. Its standard is the population of all the zones, unless you give one, such as the European or the WHO standard, among the advanced parameters.</source>
   <translation>Jede Zone erhält auch eine direkt standardisierte Rate je 100.000 mit einem 95-%-Intervall. Standard ist die Bevölkerung aller Zonen, sofern Sie unter den erweiterten Parametern keinen angeben, etwa den Europa- oder den WHO-Standard.</translation>
  </message>
  <message>
   <source>If the population is published separately, or the table omits rows with no cases, give a population table too. An absent row then counts as 0 cases. Suppressed counts get a warning, and are never read as zero.</source>
   <translation>Wird die Bevölkerung getrennt veröffentlicht oder lässt die Tabelle Zeilen ohne Fälle aus, geben Sie auch eine Bevölkerungstabelle an. Eine fehlende Zeile zählt dann als 0 Fälle. Gesperrte Werte lösen eine Warnung aus und werden nie als null gelesen.</translation>
  </message>
  <message>
   <source>To map the risk or test for hot spots, use the output fields observed and expected in Poisson kriging, or in High and low regions.</source>
   <translation>Um das Risiko zu kartieren oder auf Hotspots zu testen, verwenden Sie die Ausgabefelder observed und expected im Poisson-Kriging oder in Hohe und niedrige Regionen.</translation>
  </message>
  <message>
   <source>The fields to adjust for, such as age and sex.</source>
   <translation>Die Felder, nach denen bereinigt wird, etwa Alter und Geschlecht.</translation>
  </message>
  <message>
   <source>The number of cases or deaths in each row.</source>
   <translation>Die Zahl der Fälle oder Todesfälle je Zeile.</translation>
  </message>
  <message>
   <source>The population at risk in each row, or its person-years. Leave it empty if you give a population table.</source>
   <translation>Die Risikobevölkerung jeder Zeile oder ihre Personenjahre. Lassen Sie es leer, wenn Sie eine Bevölkerungstabelle angeben.</translation>
  </message>
  <message>
   <source>Reads a blank or a dash in the cases as 0. Leave it off if they stand for suppressed counts.</source>
   <translation>Liest eine leere Zelle oder einen Strich bei den Fällen als 0. Lassen Sie es aus, wenn sie für gesperrte Werte stehen.</translation>
  </message>
  <message>
   <source>The table of cases, with a row for each zone and stratum: a CSV file, a spreadsheet or any layer.</source>
   <translation>Die Tabelle der Fälle, mit einer Zeile je Zone und Schicht: eine CSV-Datei, ein Tabellenblatt oder ein beliebiger Layer.</translation>
  </message>
  <message>
   <source>Strata</source>
   <translation>Schichten</translation>
  </message>
  <message>
   <source>Blank cases are zero</source>
   <translation>Leere Fälle sind null</translation>
  </message>
  <message>
   <source>Standardised rates and ratios</source>
   <translation>Standardisierte Raten und Verhältnisse</translation>
  </message>
  <message>
   <source>The zones with observed and expected cases, their ratio, the directly standardised rate, and the intervals of both.</source>
   <translation>Die Zonen mit beobachteten und erwarteten Fällen, deren Verhältnis, der direkt standardisierten Rate und den Intervallen beider.</translation>
  </message>
  <message>
   <source>An HTML page with the overall rate, a map, the highest-ranking zones and the method.</source>
   <translation>Eine HTML-Seite mit der Gesamtrate, einer Karte, den Zonen mit den höchsten Werten und der Methode.</translation>
  </message>
  <message>
   <source>Choose the column with the population in {parameter}. The columns are {fields}.</source>
   <translation>Wählen Sie die Spalte mit der Bevölkerung in {parameter}. Die Spalten sind {fields}.</translation>
  </message>
  <message>
   <source>Field {field} holds no number.</source>
   <translation>Das Feld {field} enthält keine Zahl.</translation>
  </message>
  <message>
   <source>Standardised ratio of {field}</source>
   <translation>Standardisiertes Verhältnis von {field}</translation>
  </message>
  <message>
   <source>Standardised rate of {field} per 100,000</source>
   <translation>Standardisierte Rate von {field} je 100.000</translation>
  </message>
  <message>
   <source>Crude rate of {field} per 100,000</source>
   <translation>Rohe Rate von {field} je 100.000</translation>
  </message>
  <message>
   <source>unreliable rate</source>
   <translation>unzuverlässige Rate</translation>
  </message>
  <message>
   <source>Note</source>
   <translation>Hinweis</translation>
  </message>
  <message>
   <source>The zones already have fields with the output's names, so the new fields are named {fields}.</source>
   <translation>Die Zonen haben bereits Felder mit den Namen der Ausgabe; die neuen Felder heißen daher {fields}.</translation>
  </message>
  <message>
   <source>A table with the population of each zone and stratum, for one or more years. With it, a row that is absent from the table of cases counts as 0 cases.</source>
   <translation>Eine Tabelle mit der Bevölkerung je Zone und Schicht, für ein oder mehrere Jahre. Mit ihr zählt eine in der Tabelle der Fälle fehlende Zeile als 0 Fälle.</translation>
  </message>
  <message>
   <source>The column with the population at risk. Default: the one named under Population, otherwise the only column of counts.</source>
   <translation>Die Spalte mit der Risikobevölkerung. Standard: die unter Bevölkerung genannte, sonst die einzige Spalte mit Anzahlen.</translation>
  </message>
  <message>
   <source>The column with each zone's id. Default: the one named under Table id field, otherwise the one that matches the most zones.</source>
   <translation>Die Spalte mit der Kennung jeder Zone. Standard: die unter Kennungsfeld der Tabelle genannte, sonst die, die zu den meisten Zonen passt.</translation>
  </message>
  <message>
   <source>The columns with the strata, in the same order as under Strata. Default: those with the same names or classes.</source>
   <translation>Die Spalten mit den Schichten, in derselben Reihenfolge wie unter Schichten. Standard: die mit denselben Namen oder Klassen.</translation>
  </message>
  <message>
   <source>Population field</source>
   <translation>Bevölkerungsfeld</translation>
  </message>
  <message>
   <source>Id field</source>
   <translation>Kennungsfeld</translation>
  </message>
  <message>
   <source>Strata fields</source>
   <translation>Schichtfelder</translation>
  </message>
  <message>
   <source>A table with each stratum's count or share in a standard population, such as the WHO's. It affects only the directly standardised rates. Default: the population of all zones together.</source>
   <translation>Eine Tabelle mit Anzahl oder Anteil jeder Schicht in einer Standardbevölkerung, etwa der der WHO. Sie wirkt nur auf die direkt standardisierten Raten. Standard: die Bevölkerung aller Zonen zusammen.</translation>
  </message>
  <message>
   <source>The column with each stratum's count or share. Default: the only column of numbers.</source>
   <translation>Die Spalte mit Anzahl oder Anteil jeder Schicht. Standard: die einzige Zahlenspalte.</translation>
  </message>
  <message>
   <source>The columns with the standard's strata, in the same order as under Strata. The standard may have fewer. Default: those with the same names or classes.</source>
   <translation>Die Spalten mit den Schichten der Standardbevölkerung, in derselben Reihenfolge wie unter Schichten. Es dürfen weniger sein. Standard: die mit denselben Namen oder Klassen.</translation>
  </message>
  <message>
   <source>Choose the field with the population at risk in {parameter}, or give a {table}.</source>
   <translation>Wählen Sie das Feld mit der Risikobevölkerung in {parameter}, oder geben Sie eine {table} an.</translation>
  </message>
  <message>
   <source>The population is read from {field}, the only column of counts. To use another, set {parameter}.</source>
   <translation>Die Bevölkerung wird aus {field} gelesen, der einzigen Spalte mit Anzahlen. Für eine andere setzen Sie {parameter}.</translation>
  </message>
  <message>
   <source>In {parameter}: {message}</source>
   <translation>In {parameter}: {message}</translation>
  </message>
  <message>
   <source>Zones whose ratio has no interval were not tested, {count} in all.</source>
   <translation>Zonen, deren Verhältnis kein Intervall hat, wurden nicht getestet, insgesamt {count}.</translation>
  </message>
  <message>
   <source>The standard population, as it was used</source>
   <translation>Die Standardbevölkerung, wie sie verwendet wurde</translation>
  </message>
  <message>
   <source>per 100,000</source>
   <translation>je 100.000</translation>
  </message>
  <message>
   <source>the zones with complete data</source>
   <translation>den Zonen mit vollständigen Daten</translation>
  </message>
  <message>
   <source>all zones together</source>
   <translation>allen Zonen zusammen</translation>
  </message>
  <message>
   <source>The crude rate of {field} in {place} is {rate}.</source>
   <translation>Die rohe Rate von {field} in {place} beträgt {rate}.</translation>
  </message>
  <message>
   <source>Standardised by {strata} to {standard}, the rate of {field} in {place} is {rate}.</source>
   <translation>Nach {strata} auf {standard} standardisiert, beträgt die Rate von {field} in {place} {rate}.</translation>
  </message>
  <message>
   <source>The rate of {field} in {place} is {rate}, and each zone's is standardised by {strata} to the population of all zones.</source>
   <translation>Die Rate von {field} in {place} beträgt {rate}; die jeder Zone ist nach {strata} auf die Bevölkerung aller Zonen standardisiert.</translation>
  </message>
  <message>
   <source>No zone has a reliable rate, which needs at least 20 cases and a confidence interval.</source>
   <translation>Keine Zone hat eine verlässliche Rate; dafür sind mindestens 20 Fälle und ein Konfidenzintervall nötig.</translation>
  </message>
  <message>
   <source>The highest rate is in {zone}, at {rate}.</source>
   <translation>Die höchste Rate hat {zone}, mit {rate}.</translation>
  </message>
  <message>
   <source>The highest reliable rate is in {zone}, at {rate}.</source>
   <translation>Die höchste zuverlässige Rate hat {zone}, mit {rate}.</translation>
  </message>
  <message>
   <source>That interval includes the overall rate.</source>
   <translation>Dieses Intervall schließt die Gesamtrate ein.</translation>
  </message>
  <message>
   <source>No zone could be tested for an excess of {field}, because no ratio has an interval. The warnings say why.</source>
   <translation>Keine Zone konnte auf einen Überschuss von {field} getestet werden, weil kein Verhältnis ein Intervall hat. Die Warnungen nennen den Grund.</translation>
  </message>
  <message>
   <source>In no zone tested is the count of {field} significantly higher than expected.</source>
   <translation>In keiner getesteten Zone ist die Anzahl von {field} signifikant höher als erwartet.</translation>
  </message>
  <message>
   <source>The highest significant ratio of {field} to the expected number is in {zone}, at {ratio}.</source>
   <translation>Das höchste signifikante Verhältnis von {field} zur erwarteten Zahl hat {zone}, mit {ratio}.</translation>
  </message>
  <message>
   <source>The cases are significantly above the expected number in {high} of the {zones} zones tested, and below it in {low}. Chance alone can put one zone in 40 on each side.</source>
   <translation>Die Fälle liegen in {high} der {zones} getesteten Zonen signifikant über der erwarteten Zahl und in {low} darunter. Allein durch Zufall kann auf jeder Seite eine von 40 Zonen liegen.</translation>
  </message>
  <message>
   <source>Rate per 100,000 (95% interval)</source>
   <translation>Rate je 100.000 (95-%-Intervall)</translation>
  </message>
  <message>
   <source>Ratio to expected (95% interval)</source>
   <translation>Verhältnis zur Erwartung (95-%-Intervall)</translation>
  </message>
  <message>
   <source>Zones, with the highest ratio first</source>
   <translation>Zonen, mit dem höchsten Verhältnis zuerst</translation>
  </message>
  <message>
   <source>Zones, with the highest rate first</source>
   <translation>Zonen, mit der höchsten Rate zuerst</translation>
  </message>
  <message>
   <source>significantly high</source>
   <translation>signifikant erhöht</translation>
  </message>
  <message>
   <source>significantly low</source>
   <translation>signifikant erniedrigt</translation>
  </message>
  <message>
   <source>The counts in {field} of {table} were matched to the zones of {layer}.</source>
   <translation>Die Anzahlen in {field} von {table} wurden den Zonen von {layer} zugeordnet.</translation>
  </message>
  <message>
   <source>The population was taken from {table}.</source>
   <translation>Die Bevölkerung wurde {table} entnommen.</translation>
  </message>
  <message>
   <source>The rates are crude, since there are no strata.</source>
   <translation>Es sind rohe Raten, da es keine Schichten gibt.</translation>
  </message>
  <message>
   <source>Expected cases were calculated from the rate of all zones together.</source>
   <translation>Die erwarteten Fälle wurden aus der Rate aller Zonen zusammen berechnet.</translation>
  </message>
  <message>
   <source>the population of all zones</source>
   <translation>die Bevölkerung aller Zonen</translation>
  </message>
  <message>
   <source>Rates were directly standardised by {strata} to {standard}.</source>
   <translation>Die Raten wurden nach {strata} direkt auf {standard} standardisiert.</translation>
  </message>
  <message>
   <source>Expected cases were calculated by indirect standardisation, from the rates of all zones together by {strata}.</source>
   <translation>Die erwarteten Fälle wurden durch indirekte Standardisierung berechnet, aus den Raten aller Zonen zusammen nach {strata}.</translation>
  </message>
  <message>
   <source>Rates are per 100,000 of the population at risk, summed over any periods, and have the 95% gamma interval of Fay and Feuer (1997). A rate is marked as unreliable if its relative standard error is above 22%, which corresponds to fewer than 20 cases.</source>
   <translation>Die Raten gelten je 100.000 der Risikobevölkerung, über etwaige Zeiträume summiert, und haben das 95-%-Gamma-Intervall von Fay und Feuer (1997). Eine Rate gilt als unzuverlässig, wenn ihr relativer Standardfehler über 22 % liegt, was weniger als 20 Fällen entspricht.</translation>
  </message>
  <message>
   <source>The ratio of observed to expected cases has the exact 95% Poisson interval of Garwood (1936). A zone is called significantly high or low if that interval excludes 1, with no correction for multiple testing.</source>
   <translation>Das Verhältnis der beobachteten zu den erwarteten Fällen hat das exakte 95-%-Poisson-Intervall nach Garwood (1936). Eine Zone gilt als signifikant erhöht oder erniedrigt, wenn dieses Intervall 1 ausschließt, ohne Korrektur für multiples Testen.</translation>
  </message>
  <message>
   <source>Thiessen density from points</source>
   <translation>Thiessen-Dichte aus Punkten</translation>
  </message>
  <message>
   <source>points,density,Voronoi,heatmap,adaptive,Tobler,pycnophylactic</source>
   <translation>Punkte,Dichte,Voronoi,Heatmap,adaptiv,Tobler,pyknophylaktisch</translation>
  </message>
  <message>
   <source>Makes a smooth density raster from points, with no bandwidth to choose.</source>
   <translation>Erzeugt ein glattes Dichteraster aus Punkten, ohne dass eine Bandbreite zu wählen ist.</translation>
  </message>
  <message>
   <source>Each point's count is spread over its Thiessen (Voronoi) polygon, and then smoothed by pycnophylactic interpolation. The surface is detailed where points are close together, and generalised where they are sparse. Points at the same location are added together.</source>
   <translation>Die Anzahl jedes Punkts wird über sein Thiessen-Polygon (Voronoi-Polygon) verteilt und dann durch pyknophylaktische Interpolation geglättet. Die Oberfläche ist detailliert, wo Punkte dicht liegen, und generalisiert, wo sie spärlich sind. Punkte am selben Ort werden addiert.</translation>
  </message>
  <message>
   <source>The points, in any CRS.</source>
   <translation>Die Punkte, in beliebigem KBS.</translation>
  </message>
  <message>
   <source>The count at each point, such as its residents. Default: each point counts as 1.</source>
   <translation>Die Anzahl an jedem Punkt, etwa seine Einwohner. Standard: Jeder Punkt zählt als 1.</translation>
  </message>
  <message>
   <source>Polygons that bound the surface. Points outside them are left out, with a warning. Default: the points' convex hull, with a margin.</source>
   <translation>Polygone, die die Oberfläche begrenzen. Punkte außerhalb werden mit einer Warnung ausgelassen. Standard: die konvexe Hülle der Punkte, mit einem Rand.</translation>
  </message>
  <message>
   <source>{layer} has none of the codes of {legend}.</source>
   <translation>{layer} enthält keinen der Codes von {legend}.</translation>
  </message>
  <message>
   <source>Choose the field that holds the classes in {parameter}.</source>
   <translation>Wählen Sie in {parameter} das Feld mit den Klassen.</translation>
  </message>
  <message>
   <source>{parameter} needs a layer of classes: {cover} or {use}.</source>
   <translation>{parameter} braucht einen Layer mit Klassen: {cover} oder {use}.</translation>
  </message>
  <message>
   <source>{parameter} lists classes that do not occur within the zones, so their weights have no effect: {labels}.</source>
   <translation>{parameter} nennt Klassen, die in den Zonen nicht vorkommen, sodass ihre Gewichte nicht wirken: {labels}.</translation>
  </message>
  <message>
   <source>{parameter} lists classes that occur in both the land cover and the land-use polygons, and their weights apply to both: {labels}.</source>
   <translation>{parameter} nennt Klassen, die sowohl in der Landbedeckung als auch in den Landnutzungspolygonen vorkommen, und ihre Gewichte gelten für beide: {labels}.</translation>
  </message>
  <message>
   <source>{layer} holds {value}, but its values must be finite and not negative. If that is a code for missing data, set it as the raster's NoData value.</source>
   <translation>{layer} enthält {value}, aber seine Werte müssen endlich und dürfen nicht negativ sein. Wenn das ein Code für fehlende Daten ist, legen Sie ihn als NoData-Wert des Rasters fest.</translation>
  </message>
  <message>
   <source>{share:.1%} of the zones' area lies beyond the edge of {layer}, and has weight 0.</source>
   <translation>{share:.1%} der Zonenfläche liegen jenseits des Randes von {layer} und haben das Gewicht 0.</translation>
  </message>
  <message>
   <source>{layer} looks like a map of classes, but its codes are used as weights, so a higher code gets more of the count. Give it as the land cover where an algorithm takes one, or reclassify the codes into weights.</source>
   <translation>{layer} sieht wie eine Klassenkarte aus, aber die Codes dienen als Gewichte, sodass ein höherer Code mehr von der Anzahl erhält. Geben Sie den Layer als Landbedeckung an, wo ein Algorithmus eine annimmt, oder reklassifizieren Sie die Codes in Gewichte.</translation>
  </message>
  <message>
   <source>{parameter} is an RGB image, not a raster of class codes. Use the product's own single-band file, or convert the image with GDAL's RGB to PCT.</source>
   <translation>{parameter} ist ein RGB-Bild und kein Raster mit Klassencodes. Verwenden Sie die einkanalige Datei des Produkts oder wandeln Sie das Bild mit GDALs RGB nach PCT um.</translation>
  </message>
  <message>
   <source>{parameter} has no population within the zones.</source>
   <translation>{parameter} hat innerhalb der Zonen keine Bevölkerung.</translation>
  </message>
  <message>
   <source>{layer} looks like a map of classes, but its codes are read as people per pixel. If they are classes, give it as {cover}.</source>
   <translation>{layer} sieht nach einer Klassenkarte aus, aber seine Codes werden als Personen je Pixel gelesen. Wenn es Klassen sind, geben Sie es als {cover} an.</translation>
  </message>
  <message>
   <source>{parameter} has more than {limit} distinct values, which is too many for a map of classes. If it is a continuous variable, give it a continuous style and add it to the other ancillary layers.</source>
   <translation>{parameter} hat mehr als {limit} verschiedene Werte, zu viele für eine Klassenkarte. Wenn es eine stetige Variable ist, geben Sie ihm einen stetigen Stil und fügen Sie es den weiteren Hilfslayern hinzu.</translation>
  </message>
  <message>
   <source>{layer} is NoData over {share:.0%} of the zones' area, which counts as uninhabited. If people do live there, use a population grid that covers the zones.</source>
   <translation>{layer} ist auf {share:.0%} der Zonenfläche NoData, was als unbewohnt gilt. Wenn dort doch Menschen leben, verwenden Sie ein Bevölkerungsraster, das die Zonen abdeckt.</translation>
  </message>
  <message>
   <source>{layer} has no data over {share:.0%} of the zones' area. The density of that part is estimated separately.</source>
   <translation>{layer} hat auf {share:.0%} der Zonenfläche keine Daten. Die Dichte dieses Teils wird gesondert geschätzt.</translation>
  </message>
  <message>
   <source>{parameter} must have polygons or points.</source>
   <translation>{parameter} muss Polygone oder Punkte enthalten.</translation>
  </message>
  <message>
   <source>{layer} mixes geometry types. Only one type is used, which leaves out {count} of its features, such as {features}.</source>
   <translation>{layer} mischt Geometrietypen. Nur ein Typ wird verwendet, wodurch {count} seiner Objekte entfallen, etwa {features}.</translation>
  </message>
  <message>
   <source>Field {field} holds no floors or heights, so it is not used.</source>
   <translation>Das Feld {field} enthält weder Geschosse noch Höhen und wird daher nicht verwendet.</translation>
  </message>
  <message>
   <source>Field {field} gives the floors of {share:.0%} of the buildings, with a median of {floors}. Values are read as heights if their unit, their size or the field's name suggests so.</source>
   <translation>Feld {field} gibt die Geschosse von {share:.0%} der Gebäude an, mit einem Median von {floors}. Werte werden als Höhen gelesen, wenn ihre Einheit, ihre Größe oder der Feldname darauf hindeutet.</translation>
  </message>
  <message>
   <source>Field {field} of {parameter} must have from 1 to {limit} distinct values to be a field of classes, but it has {count}.</source>
   <translation>Feld {field} von {parameter} muss als Klassenfeld 1 bis {limit} verschiedene Werte haben, hat aber {count}.</translation>
  </message>
  <message>
   <source>Every count is 0, so there is no cartogram.</source>
   <translation>Jede Anzahl ist 0, daher gibt es kein Kartogramm.</translation>
  </message>
  <message>
   <source>Some zones did not reach their target area on the cartogram, with errors of up to {worst:.1%}. Largest error first, they are: {features}. Zones within 5% of their target area hold {share:.2%} of the count. The surface's zone totals are exact.</source>
   <translation>Einige Zonen haben im Kartogramm ihre Zielfläche nicht erreicht, mit Fehlern bis zu {worst:.1%}. Nach absteigendem Fehler sind dies: {features}. Zonen mit höchstens 5 % Abweichung von ihrer Zielfläche enthalten {share:.2%} der Anzahl. Die Zonensummen der Oberfläche sind exakt.</translation>
  </message>
  <message>
   <source>In some targets, the two dates' zones cover different land, or a count is missing. A difference there would not be real change, so their change is NULL: {features}.</source>
   <translation>In einigen Zielzonen decken die Zonen der beiden Zeitpunkte verschiedenes Land ab, oder eine Anzahl fehlt. Ein Unterschied wäre dort keine echte Veränderung, daher ist ihre Veränderung NULL: {features}.</translation>
  </message>
  <message>
   <source>The earlier zones cover land that the later ones do not. The count estimated for that land, {count}, is left out of the comparison.</source>
   <translation>Die früheren Zonen decken Land ab, das die späteren nicht abdecken. Die für dieses Land geschätzte Anzahl, {count}, bleibt im Vergleich unberücksichtigt.</translation>
  </message>
  <message>
   <source>Summed over the targets compared ({compared}), the count goes from {old} to {new}. It clearly rises in {rises} of them, and clearly falls in {falls}.</source>
   <translation>Über die verglichenen Zielzonen ({compared}) summiert, geht die Anzahl von {old} auf {new}. Sie steigt klar in {rises} davon und sinkt klar in {falls}.</translation>
  </message>
  <message>
   <source>Of {total} in {layer}, the targets contain {inside}.</source>
   <translation>Von {total} in {layer} enthalten die Zielzonen {inside}.</translation>
  </message>
  <message>
   <source>Counts with no margin in {field} are taken as exact: {features}.</source>
   <translation>Anzahlen ohne Fehlermarge in {field} gelten als exakt: {features}.</translation>
  </message>
  <message>
   <source>There is no value in {field} for {features}, so their change is unknown.</source>
   <translation>In {field} fehlt der Wert für {features}, daher ist die Veränderung dort unbekannt.</translation>
  </message>
  <message>
   <source>The earlier count is 0 on all the land that is compared, so no growth rate can be calculated.</source>
   <translation>Die frühere Anzahl ist auf dem ganzen verglichenen Land 0, daher lässt sich keine Wachstumsrate berechnen.</translation>
  </message>
  <message>
   <source>as classes</source>
   <translation>als Klassen</translation>
  </message>
  <message>
   <source>as a continuous variable</source>
   <translation>als stetige Variable</translation>
  </message>
  <message>
   <source>as areas whose density may differ from the rest</source>
   <translation>als Flächen, deren Dichte vom Rest abweichen kann</translation>
  </message>
  <message>
   <source>as buildings</source>
   <translation>als Gebäude</translation>
  </message>
  <message>
   <source>as people per pixel</source>
   <translation>als Menschen je Pixel</translation>
  </message>
  <message>
   <source>as points or lines</source>
   <translation>als Punkte oder Linien</translation>
  </message>
  <message>
   <source>its name</source>
   <translation>seinen Namen</translation>
  </message>
  <message>
   <source>its class names</source>
   <translation>seine Klassennamen</translation>
  </message>
  <message>
   <source>its colours</source>
   <translation>seine Farben</translation>
  </message>
  <message>
   <source>its codes alone</source>
   <translation>seine Codes allein</translation>
  </message>
  <message>
   <source>It was read {how}.</source>
   <translation>Der Layer wurde {how} gelesen.</translation>
  </message>
  <message>
   <source>Its legend is that of {legend}, so open water is treated as uninhabited.</source>
   <translation>Seine Legende ist die von {legend}, daher gilt offenes Wasser als unbewohnt.</translation>
  </message>
  <message>
   <source>The class weights that you fixed are applied.</source>
   <translation>Die von Ihnen festgelegten Klassengewichte werden angewandt.</translation>
  </message>
  <message>
   <source>{layer} is used for {trust:.0%} of the estimate, because the counts support it only in part.</source>
   <translation>{layer} wird für {trust:.0%} der Schätzung verwendet, weil die Anzahlen den Layer nur teilweise stützen.</translation>
  </message>
  <message>
   <source>{layer} is assumed to be associated with population, though the zones cannot confirm it.</source>
   <translation>Es wird angenommen, dass {layer} mit der Bevölkerung zusammenhängt, obwohl die Zonen das nicht bestätigen können.</translation>
  </message>
  <message>
   <source>{layer} is used.</source>
   <translation>{layer} wird verwendet.</translation>
  </message>
  <message>
   <source>{layer} is used. In cross-validation, it cut the misplaced count by {gain:.1f} percentage points.</source>
   <translation>{layer} wird verwendet. In der Kreuzvalidierung senkte der Layer die falsch platzierte Anzahl um {gain:.1f} Prozentpunkte.</translation>
  </message>
  <message>
   <source>{layer} was left out, because it does not help to predict the zones' counts.</source>
   <translation>{layer} wurde weggelassen, weil der Layer nicht hilft, die Anzahlen der Zonen vorherzusagen.</translation>
  </message>
  <message>
   <source>No weights were learned from {layer}.</source>
   <translation>Aus {layer} wurden keine Gewichte gelernt.</translation>
  </message>
  <message>
   <source>That is because its polygons are small. For larger areas, use {land_use}.</source>
   <translation>Das liegt daran, dass die Polygone klein sind. Verwenden Sie für größere Flächen {land_use}.</translation>
  </message>
  <message>
   <source>The legend was recognised by {evidence}.</source>
   <translation>Die Legende wurde durch {evidence} erkannt.</translation>
  </message>
  <message>
   <source>Other products use the same codes, and there are too few zones to check them. Make sure that these classes are built-up land, which gets most of the count: {classes}.</source>
   <translation>Andere Produkte verwenden dieselben Codes, und es gibt zu wenige Zonen, um sie zu prüfen. Vergewissern Sie sich, dass diese Klassen bebautes Land sind, das den größten Teil der Anzahl erhält: {classes}.</translation>
  </message>
  <message>
   <source>None of its classes was taken for built-up land.</source>
   <translation>Keine seiner Klassen wurde als bebautes Land gelesen.</translation>
  </message>
  <message>
   <source>To override the legend, set {legend}.</source>
   <translation>Um die Legende festzulegen, setzen Sie {legend}.</translation>
  </message>
  <message>
   <source>{layer} fits the legends of {legends}, which give its codes different meanings, so no legend is used. To choose one, set {parameter}.</source>
   <translation>{layer} passt zu den Legenden von {legends}, die seinen Codes verschiedene Bedeutungen geben, daher wird keine Legende verwendet. Um eine zu wählen, setzen Sie {parameter}.</translation>
  </message>
  <message>
   <source>{layer} has the codes of {legend}, but that legend is contradicted by {evidence}, so no legend is used. To choose one, set {parameter}.</source>
   <translation>{layer} hat die Codes von {legend}, aber diese Legende wird durch {evidence} widerlegt, daher wird keine Legende verwendet. Um eine zu wählen, setzen Sie {parameter}.</translation>
  </message>
  <message>
   <source>{first} {rest}</source>
   <translation>{first} {rest}</translation>
  </message>
  <message>
   <source>There are too few zones to learn weights from: at least {count} are needed, and their counts must not all be 0. Buildings, population grids, points, lines, known legends and fixed class weights are still used.</source>
   <translation>Es gibt zu wenige Zonen, um Gewichte zu lernen: Nötig sind mindestens {count}, und ihre Anzahlen dürfen nicht alle 0 sein. Gebäude, Bevölkerungsraster, Punkte, Linien, bekannte Legenden und feste Klassengewichte werden dennoch verwendet.</translation>
  </message>
  <message>
   <source>In {layer}, other footprints partly or wholly cover {count} of the footprints. The shared area is counted once, which leaves out {share:.1%} of the footprints' area.</source>
   <translation>In {layer} überdecken andere Grundrisse {count} der Grundrisse ganz oder teilweise. Die gemeinsame Fläche wird einmal gezählt, wodurch {share:.1%} der Grundrissfläche entfallen.</translation>
  </message>
  <message>
   <source>{layer} may not be {legend}: the counts are densest in a class that this legend treats as uninhabited water. If it is another product, set {parameter} to None.</source>
   <translation>{layer} ist vielleicht nicht {legend}: Die Anzahlen sind in einer Klasse am dichtesten, die diese Legende als unbewohntes Wasser behandelt. Wenn es ein anderes Produkt ist, setzen Sie {parameter} auf Keine.</translation>
  </message>
  <message>
   <source>{layer} is empty in zones that hold {share:.0%} of the count, so those zones are treated as unmapped. If it covers only part of a zone, that part is overestimated.</source>
   <translation>{layer} ist in Zonen mit {share:.0%} der Anzahl leer, daher gelten diese Zonen als nicht erfasst. Deckt der Layer nur einen Teil einer Zone ab, wird dieser Teil überschätzt.</translation>
  </message>
  <message>
   <source>Some zones have a count, but contain only water, uninhabited areas or weights of 0. To preserve their totals, they are given uniform weights: {features}.</source>
   <translation>Einige Zonen haben eine Anzahl, enthalten aber nur Wasser, unbewohnte Flächen oder Gewichte von 0. Um ihre Summen zu erhalten, bekommen sie gleichmäßige Gewichte: {features}.</translation>
  </message>
  <message>
   <source>{layer} does not overlap the input. Check that both have the right CRS.</source>
   <translation>{layer} überlappt die Eingabe nicht. Prüfen Sie, ob beide das richtige KBS haben.</translation>
  </message>
  <message>
   <source>The grid has {columns} by {rows} cells of {size} m.</source>
   <translation>Das Gitter hat {columns} × {rows} Zellen zu {size} m.</translation>
  </message>
  <message>
   <source>The default cells of {size} m are too coarse for the detail in {layer}, because a finer grid would be slow. Set {parameter} to {needed} m to use all its detail.</source>
   <translation>Die Standardzellen von {size} m sind für die Details in {layer} zu grob, weil ein feineres Gitter langsam wäre. Setzen Sie {parameter} auf {needed} m, um alle Details zu nutzen.</translation>
  </message>
  <message>
   <source>The default cells of {size} m are too coarse for the detail in {layer}, because a finer grid would be slow. Set {parameter} to {needed} m, the smallest size that the grid's limit allows, to use more of its detail.</source>
   <translation>Die Standardzellen von {size} m sind für die Details in {layer} zu grob, weil ein feineres Gitter langsam wäre. Setzen Sie {parameter} auf {needed} m, die kleinste innerhalb der Gittergrenze mögliche Größe, um mehr Details zu nutzen.</translation>
  </message>
  <message>
   <source>A cell size of {size} m would make {cells} million cells, and the limit is {limit} million. A cell size of {fitting} m would fit.</source>
   <translation>Eine Zellgröße von {size} m ergäbe {cells} Millionen Zellen, die Grenze liegt bei {limit} Millionen. Eine Zellgröße von {fitting} m würde passen.</translation>
  </message>
  <message>
   <source>Some zones are smaller or thinner than a cell and hold no cell centre: {features}. Their means appear only in cells that belong to no other zone. A smaller cell size would resolve them.</source>
   <translation>Einige Zonen sind kleiner oder schmaler als eine Zelle und enthalten keinen Zellmittelpunkt: {features}. Ihre Mittelwerte erscheinen nur in Zellen, die zu keiner anderen Zone gehören. Mit kleineren Zellen ließen sie sich abbilden.</translation>
  </message>
  <message>
   <source>Some zones overlap or are duplicates: {features}. A shared cell counts only toward the mean of the smallest of them. That matters little for a sliver, but a zone with no cell of its own has no effect on the surface.</source>
   <translation>Einige Zonen überlappen sich oder sind Duplikate: {features}. Eine gemeinsame Zelle zählt nur zum Mittelwert der kleinsten von ihnen. Bei einem schmalen Streifen fällt das kaum ins Gewicht, aber eine Zone ohne eigene Zelle wirkt nicht auf die Oberfläche.</translation>
  </message>
  <message>
   <source>Some zones are smaller or thinner than a cell and hold no cell centre: {features}. Their count of {count} is assigned, unsmoothed, to the cells that they overlap. A smaller cell size would resolve them.</source>
   <translation>Einige Zonen sind kleiner oder schmaler als eine Zelle und enthalten keinen Zellmittelpunkt: {features}. Ihre Anzahl von {count} geht ungeglättet an die Zellen, die sie überlappen. Mit kleineren Zellen ließen sie sich abbilden.</translation>
  </message>
  <message>
   <source>Some zones overlap, are duplicates or lie hidden under others. All their counts are kept: {features}.</source>
   <translation>Einige Zonen überlappen sich, sind Duplikate oder liegen unter anderen verborgen. Alle ihre Anzahlen bleiben erhalten: {features}.</translation>
  </message>
  <message>
   <source>{raster} is zero throughout some zones, so it is ignored there, and they get even weights: {features}.</source>
   <translation>{raster} ist in einigen Zonen durchweg null und wird dort ignoriert; sie erhalten gleichmäßige Gewichte: {features}.</translation>
  </message>
  <message>
   <source>The pycnophylactic surface is zero over most of some populated zones: {features}. This is an artefact of the smoothing, not evidence that nobody lives there. The dasymetric estimate (isopleth:dasymetric, or that choice of method) avoids it.</source>
   <translation>Die pyknophylaktische Oberfläche ist im größten Teil einiger bewohnter Zonen null: {features}. Das ist ein Artefakt der Glättung und belegt nicht, dass dort niemand lebt. Die dasymetrische Schätzung (isopleth:dasymetric oder diese Wahl der Methode) vermeidet es.</translation>
  </message>
  <message>
   <source>The smoothing did not converge to the tolerance: its remaining relative error is about {distance:.0e}. Zone totals are still exact.</source>
   <translation>Die Glättung ist nicht bis zur Toleranz konvergiert: Ihr verbleibender relativer Fehler beträgt etwa {distance:.0e}. Die Zonensummen sind dennoch exakt.</translation>
  </message>
  <message>
   <source>Kriging can handle at most {limit} zones, and there are {count}. Use Pycnophylactic interpolation, or split the layer.</source>
   <translation>Kriging verarbeitet höchstens {limit} Zonen, es sind aber {count}. Verwenden Sie die pyknophylaktische Interpolation oder teilen Sie den Layer.</translation>
  </message>
  <message>
   <source>Kriging can handle at most {limit} cells, and this grid has {count}. Use a larger cell size.</source>
   <translation>Kriging verarbeitet höchstens {limit} Zellen, dieses Gitter hat aber {count}. Verwenden Sie eine größere Zellgröße.</translation>
  </message>
  <message>
   <source>Kriging can handle at most {limit} zones and cells with known points in total, and there are {count}. Use fewer points, or a larger cell size.</source>
   <translation>Kriging verarbeitet insgesamt höchstens {limit} Zonen und Zellen mit bekannten Punkten, es sind aber {count}. Verwenden Sie weniger Punkte oder eine größere Zellgröße.</translation>
  </message>
  <message>
   <source>The kriging system could not be solved. Try a shorter range, a nugget, or the de Wijs model.</source>
   <translation>Das Kriging-System konnte nicht gelöst werden. Versuchen Sie eine kürzere Reichweite, ein Nugget oder das De-Wijs-Modell.</translation>
  </message>
  <message>
   <source>No zone holds a cell's centre. Use a smaller cell size.</source>
   <translation>Keine Zone enthält einen Zellmittelpunkt. Verringern Sie die Zellengröße.</translation>
  </message>
  <message>
   <source>On this grid, the number of simulations must be from 0 to {limit}, not {count}. A larger cell size allows more.</source>
   <translation>Auf diesem Gitter muss die Zahl der Simulationen zwischen 0 und {limit} liegen, nicht bei {count}. Eine größere Zellgröße erlaubt mehr.</translation>
  </message>
  <message>
   <source>Points fill every cell of some zones, but do not agree with those zones' values: {features}. Use a smaller cell size, or remove those points.</source>
   <translation>Punkte füllen alle Zellen einiger Zonen, stimmen aber nicht mit deren Werten überein: {features}. Verwenden Sie eine kleinere Zellgröße oder entfernen Sie diese Punkte.</translation>
  </message>
  <message>
   <source>The points in some zones are so high that the other cells would have to be negative: {features}. Each point stands for its whole cell. Check the points' units, use a smaller cell size, or remove those points.</source>
   <translation>Die Punkte in einigen Zonen sind so hoch, dass die übrigen Zellen negativ sein müssten: {features}. Jeder Punkt steht für seine ganze Zelle. Prüfen Sie die Einheiten der Punkte, verwenden Sie eine kleinere Zellgröße oder entfernen Sie diese Punkte.</translation>
  </message>
  <message>
   <source>The points in some zones are so low that the other cells would have to exceed {parameter}: {features}. Raise it, or remove those points.</source>
   <translation>Die Punkte in einigen Zonen sind so niedrig, dass die übrigen Zellen {parameter} überschreiten müssten: {features}. Erhöhen Sie den Wert oder entfernen Sie diese Punkte.</translation>
  </message>
  <message>
   <source>{parameter} is ignored, because the de Wijs model has none.</source>
   <translation>{parameter} wird ignoriert, weil das De-Wijs-Modell diesen Parameter nicht hat.</translation>
  </message>
  <message>
   <source>The variogram ({name}) was estimated from the zones' values. To override it, set {model}, {range} and {sill}.</source>
   <translation>Das Variogramm ({name}) wurde aus den Werten der Zonen geschätzt. Um es selbst vorzugeben, setzen Sie {model}, {range} und {sill}.</translation>
  </message>
  <message>
   <source>The Gaussian model is ill-conditioned on these zones. It was stabilised by making {percent}% of its sill exponential.</source>
   <translation>Das Gauß-Modell ist für diese Zonen schlecht konditioniert. Zur Stabilisierung wurden {percent} % seines Sills exponentiell modelliert.</translation>
  </message>
  <message>
   <source>These densities are too skewed for the linear scale, so the standard deviation and the simulations understate the uncertainty in dense places and overstate it elsewhere. If no count is negative, set {parameter} to logarithmic.</source>
   <translation>Diese Dichten sind zu schief verteilt für die lineare Skala, daher unterschätzen Standardabweichung und Simulationen die Unsicherheit an dichten Orten und überschätzen sie anderswo. Ist keine Anzahl negativ, setzen Sie {parameter} auf logarithmisch.</translation>
  </message>
  <message>
   <source>These means are too skewed for the linear scale, which assumes the same uncertainty everywhere. If no mean is negative, set {parameter} to logarithmic.</source>
   <translation>Diese Mittelwerte sind zu schief verteilt für die lineare Skala, die überall dieselbe Unsicherheit annimmt. Ist kein Mittelwert negativ, setzen Sie {parameter} auf logarithmisch.</translation>
  </message>
  <message>
   <source>Cells fixed by points: {count}. That is too few to use in fitting the variogram.</source>
   <translation>Durch Punkte festgelegte Zellen: {count}. Das ist zu wenig für die Anpassung des Variogramms.</translation>
  </message>
  <message>
   <source>Cells fixed by points: {count}. The variogram was fitted to both the points and the zones.</source>
   <translation>Durch Punkte festgelegte Zellen: {count}. Das Variogramm wurde an die Punkte und die Zonen angepasst.</translation>
  </message>
  <message>
   <source>{parameter} does not overlap any zone with a value. Check that both have the right CRS.</source>
   <translation>Kein Punkt aus {parameter} liegt in einer Zone mit Wert. Prüfen Sie, ob beide das richtige KBS haben.</translation>
  </message>
  <message>
   <source>Some points share their cell with a zone that is smaller than a cell, and whose count exceeds what the point's value allows: {features}. Use a smaller cell size, or remove those points.</source>
   <translation>Einige Punkte teilen ihre Zelle mit einer Zone, die kleiner als eine Zelle ist und deren Anzahl übersteigt, was der Wert des Punkts zulässt: {features}. Verwenden Sie eine kleinere Zellgröße oder entfernen Sie diese Punkte.</translation>
  </message>
  <message>
   <source>Some points have negative values: {features}. To allow them, use the linear scale and turn on {parameter}.</source>
   <translation>Einige Punkte haben negative Werte: {features}. Um sie zuzulassen, verwenden Sie die lineare Skala und schalten Sie {parameter} ein.</translation>
  </message>
  <message>
   <source>Some points are above {parameter}: {features}. Raise it, or remove those points.</source>
   <translation>Einige Punkte liegen über {parameter}: {features}. Erhöhen Sie den Wert oder entfernen Sie diese Punkte.</translation>
  </message>
  <message>
   <source>Some points are left out, because the centre of their cell lies in no zone with a value: {features}.</source>
   <translation>Einige Punkte werden ausgelassen, weil der Mittelpunkt ihrer Zelle in keiner Zone mit Wert liegt: {features}.</translation>
  </message>
  <message>
   <source>Some points are left out, because {parameter} is 0 in their cells, which therefore stay empty: {features}.</source>
   <translation>Einige Punkte werden ausgelassen, weil {parameter} in ihren Zellen 0 ist, die daher leer bleiben: {features}.</translation>
  </message>
  <message>
   <source>{count} points share a cell with a point of another value, and the cell takes their mean: {features}. A smaller cell size may separate them.</source>
   <translation>{count} Punkte teilen eine Zelle mit einem Punkt anderen Werts, und die Zelle erhält ihren Mittelwert: {features}. Eine kleinere Zellgröße kann sie trennen.</translation>
  </message>
  <message>
   <source>The margins in {field} are far smaller than is usual for a survey. Check that they are the margins of the count, and not of a share or a percentage.</source>
   <translation>Die Fehlerspannen in {field} sind weit kleiner als bei einer Stichprobe üblich. Prüfen Sie, ob es die Spannen der Anzahl sind und nicht die eines Anteils oder Prozentwerts.</translation>
  </message>
  <message>
   <source>Some zones have no margin of error, or a margin of 0 on an estimate of 0% or 100%. They were given the typical margin of similar zones: {features}.</source>
   <translation>Einige Zonen haben keine Fehlerspanne oder eine Spanne von 0 bei einer Schätzung von 0 % oder 100 %. Sie erhielten die typische Spanne ähnlicher Zonen: {features}.</translation>
  </message>
  <message>
   <source>The rates vary no more than would be expected by chance, so the risk is flat across the map.</source>
   <translation>Die Raten streuen nicht stärker, als durch Zufall zu erwarten wäre; das Risiko ist daher auf der ganzen Karte gleich.</translation>
  </message>
  <message>
   <source>The rates vary no more than would be expected by chance, so the true risk may be the same everywhere. Check the probability of a raised risk before interpreting any pattern.</source>
   <translation>Die Raten streuen nicht stärker, als durch Zufall zu erwarten wäre; das wahre Risiko kann daher überall gleich sein. Prüfen Sie die Wahrscheinlichkeit eines erhöhten Risikos, bevor Sie ein Muster deuten.</translation>
  </message>
  <message>
   <source>Some zones have no population at risk: {features}. Their standard deviation, interval and probability are NULL, and their risk is only the mean of the raster's cells there.</source>
   <translation>Einige Zonen haben keine Risikobevölkerung: {features}. Standardabweichung, Intervall und Wahrscheinlichkeit sind bei ihnen NULL, und ihr Risiko ist nur das Mittel der dortigen Rasterzellen.</translation>
  </message>
  <message>
   <source>Some zones are outliers, with far more or fewer cases than their smoothed risk predicts: {features}. The map smooths that difference away. Check their data, and report their raw rates too.</source>
   <translation>Einige Zonen sind Ausreißer, mit weit mehr oder weniger Fällen, als ihr geglättetes Risiko erwarten lässt: {features}. Die Karte glättet diesen Unterschied weg. Prüfen Sie ihre Daten und geben Sie auch ihre rohen Raten an.</translation>
  </message>
  <message>
   <source>These covariates need at least {needed} populated zones, but the layer has only {count}.</source>
   <translation>Diese Kovariaten erfordern mindestens {needed} bewohnte Zonen, der Layer hat aber nur {count}.</translation>
  </message>
  <message>
   <source>The covariate "{name}" is constant: it is the same in every zone, so it can explain nothing. Leave it out.</source>
   <translation>Die Kovariate „{name}“ ist konstant: Sie ist in jeder Zone gleich und kann nichts erklären. Lassen Sie sie weg.</translation>
  </message>
  <message>
   <source>The covariate "{name}" is collinear with {others}: it follows from them, so their effects cannot be told apart. Leave one out.</source>
   <translation>Die Kovariate „{name}“ ist kollinear mit {others}: Sie folgt daraus, die Effekte lassen sich nicht trennen. Lassen Sie eine weg.</translation>
  </message>
  <message>
   <source>Every estimate above zero has a margin of error that is zero or missing. Check the field of margins.</source>
   <translation>Jede Schätzung über null hat eine Fehlerspanne, die null ist oder fehlt. Prüfen Sie das Feld der Fehlerspannen.</translation>
  </message>
  <message>
   <source>There are no cases, so there is no risk to map.</source>
   <translation>Es gibt keine Fälle und daher kein Risiko zu kartieren.</translation>
  </message>
  <message>
   <source>Outlines within {gap} of each other are treated as a shared border.</source>
   <translation>Umrisse, die höchstens {gap} auseinanderliegen, gelten als gemeinsame Grenze.</translation>
  </message>
  <message>
   <source>No two zones share a border. If they should, raise {parameter}.</source>
   <translation>Keine zwei Zonen haben eine gemeinsame Grenze. Falls sie eine haben sollten, erhöhen Sie {parameter}.</translation>
  </message>
  <message>
   <source>A dot value of {value} gives no dots. Choose a smaller one.</source>
   <translation>Ein Punktwert von {value} ergibt keine Punkte. Wählen Sie einen kleineren.</translation>
  </message>
  <message>
   <source>Dots drawn for {fields}: {dots}, each standing for {value}. The total count is {total}.</source>
   <translation>Gezeichnete Punkte für {fields}: {dots}, jeder steht für {value}. Die Gesamtanzahl ist {total}.</translation>
  </message>
  <message>
   <source>Every count is 0, so there are no dots to draw.</source>
   <translation>Jede Anzahl ist 0, daher gibt es keine Punkte zu zeichnen.</translation>
  </message>
  <message>
   <source>A dot value of {value} would make {dots:.3g} million dots, and the limit is {limit} million. A dot value of {fitting} would fit.</source>
   <translation>Ein Punktwert von {value} ergäbe {dots:.3g} Millionen Punkte, die Obergrenze liegt bei {limit} Millionen. Ein Punktwert von {fitting} würde passen.</translation>
  </message>
  <message>
   <source>The weights of the ancillary layers are learned from {field}.</source>
   <translation>Die Gewichte der Hilfslayer werden aus {field} gelernt.</translation>
  </message>
  <message>
   <source>No zone has a value in every field.</source>
   <translation>Keine Zone hat in allen Feldern einen Wert.</translation>
  </message>
  <message>
   <source>A count of {count} in {field} is left out, because its zones have no value in another chosen field.</source>
   <translation>Eine Anzahl von {count} in {field} wird ausgelassen, weil ihre Zonen in einem anderen gewählten Feld keinen Wert haben.</translation>
  </message>
  <message>
   <source>Some zones reach no other zone, even at the span of {span}, so their index uses only their own values: {features}.</source>
   <translation>Einige Zonen erreichen selbst bei der Reichweite von {span} keine andere Zone, daher beruht ihr Index nur auf ihren eigenen Werten: {features}.</translation>
  </message>
  <message>
   <source>Distances follow great circles.</source>
   <translation>Entfernungen folgen Großkreisen.</translation>
  </message>
  <message>
   <source>{parameter} is not set, so a span of {span} is chosen to suit the raster.</source>
   <translation>{parameter} ist nicht angegeben, daher wird passend zum Raster eine Reichweite von {span} gewählt.</translation>
  </message>
  <message>
   <source>The total of {layer} is {total}.</source>
   <translation>Die Summe von {layer} beträgt {total}.</translation>
  </message>
  <message>
   <source>A count of {count} in {layer} is left out, as it lies off the globe or cannot be transformed to the grid's CRS.</source>
   <translation>Eine Anzahl von {count} in {layer} wird ausgelassen, da sie außerhalb des Globus liegt oder sich nicht in das KBS des Gitters transformieren lässt.</translation>
  </message>
  <message>
   <source>{parameter} is ignored, because only the ratio and the concentration index use it.</source>
   <translation>{parameter} wird ignoriert, weil nur das Verhältnis und der Konzentrationsindex ihn verwenden.</translation>
  </message>
  <message>
   <source>All the points lie at one place, so {parameter} is needed.</source>
   <translation>Alle Punkte liegen am selben Ort, daher ist {parameter} erforderlich.</translation>
  </message>
  <message>
   <source>{parameter} is not set, so it is taken as the points' extent and two spans around it.</source>
   <translation>{parameter} ist nicht gesetzt und gilt daher als die Ausdehnung der Punkte, ringsum um zwei Reichweiten erweitert.</translation>
  </message>
  <message>
   <source>The number of spans on this grid is limited to {most}. Give fewer, or a larger cell size.</source>
   <translation>Die Zahl der Reichweiten ist auf diesem Gitter auf {most} begrenzt. Geben Sie weniger an oder eine größere Zellgröße.</translation>
  </message>
  <message>
   <source>{parameter} is smaller than a cell of the grid, which covers the whole input. Clip the input to the surroundings of that area first, or use a smaller cell size.</source>
   <translation>{parameter} ist kleiner als eine Zelle des Gitters, das die ganze Eingabe abdeckt. Schneiden Sie die Eingabe zuerst auf die Umgebung dieses Gebiets zu, oder verwenden Sie eine kleinere Zellgröße.</translation>
  </message>
  <message>
   <source>The total is 0, so nothing can be a share of it.</source>
   <translation>Die Gesamtsumme ist 0, daher lässt sich kein Anteil daran berechnen.</translation>
  </message>
  <message>
   <source>The decay exponent must lie between 0.1 and 20, not {value}.</source>
   <translation>Der Distanzexponent muss zwischen 0,1 und 20 liegen, nicht bei {value}.</translation>
  </message>
  <message>
   <source>{layer} holds an infinite value.</source>
   <translation>{layer} enthält einen unendlichen Wert.</translation>
  </message>
  <message>
   <source>{layer} cannot be transformed to the grid's CRS. Check both CRSs.</source>
   <translation>{layer} lässt sich nicht in das KBS des Gitters transformieren. Prüfen Sie beide KBS.</translation>
  </message>
  <message>
   <source>{time} min</source>
   <translation>{time} min</translation>
  </message>
  <message>
   <source>{parameter} is ignored: only the exponential and Pareto functions have a decay exponent.</source>
   <translation>{parameter} wird ignoriert: Nur die Exponential- und die Pareto-Funktion haben einen Distanzexponenten.</translation>
  </message>
  <message>
   <source>A span of {span} is under three cells, so its potential is only approximate. Use a smaller cell size.</source>
   <translation>Eine Reichweite von {span} ist kürzer als drei Zellen, ihr Potenzial ist daher nur eine Näherung. Wählen Sie eine kleinere Zellgröße.</translation>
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
   <translation>Die kleinste Reichweite für diese Eingabe beträgt {span}.</translation>
  </message>
  <message>
   <source>A span of {span} is below the minimum span of {minimum}. Its map shows the zoning as much as the data: other zones would give another map.</source>
   <translation>Eine Reichweite von {span} liegt unter der kleinsten Reichweite von {minimum}. Ihre Karte zeigt die Zoneneinteilung ebenso wie die Daten: Andere Zonen ergäben eine andere Karte.</translation>
  </message>
  <message>
   <source>{parameter} has no effect, because it separates no cells within the zones. Check that it crosses the zones, and that both layers have the right CRS.</source>
   <translation>{parameter} hat keine Wirkung, da es keine Zellen innerhalb der Zonen trennt. Prüfen Sie, ob es die Zonen kreuzt und ob beide Layer das richtige KBS haben.</translation>
  </message>
  <message>
   <source>Pairs of neighbouring cells separated by barriers: {pairs}. Areas cut off completely, and treated as islands: {parts}.</source>
   <translation>Durch Barrieren getrennte Paare benachbarter Zellen: {pairs}. Vollständig abgetrennte und als Inseln behandelte Gebiete: {parts}.</translation>
  </message>
  <message>
   <source>{parameter} is below the value of some zones, so no surface can reproduce them without exceeding it: {features}. The highest value is {highest}.</source>
   <translation>{parameter} liegt unter dem Wert einiger Zonen, sodass keine Oberfläche sie wiedergeben kann, ohne es zu überschreiten: {features}. Der höchste Wert ist {highest}.</translation>
  </message>
  <message>
   <source>{message} On this grid, the densest zone needs a maximum that is at least {factor} times as high. A zone's count must fit in the cells whose centres it contains, so if it nearly fits, try a smaller cell size.</source>
   <translation>{message} Auf diesem Gitter braucht die dichteste Zone ein Maximum, das mindestens {factor}-mal so hoch ist. Die Anzahl einer Zone muss in die Zellen passen, deren Mittelpunkte sie enthält; passt sie beinahe, versuchen Sie eine kleinere Zellgröße.</translation>
  </message>
  <message>
   <source>The counts of some zones do not fit in their cells without exceeding {parameter}: {features}.</source>
   <translation>Die Anzahlen einiger Zonen passen nicht in ihre Zellen, ohne {parameter} zu überschreiten: {features}.</translation>
  </message>
  <message>
   <source>{message} They overlap other zones or are smaller than a cell, so they share their cells with other counts. Raise the maximum.</source>
   <translation>{message} Sie überlappen andere Zonen oder sind kleiner als eine Zelle und teilen ihre Zellen daher mit anderen Anzahlen. Erhöhen Sie das Maximum.</translation>
  </message>
  <message>
   <source>{layer} covers most of the zones, so its polygons were read as land, and their outline as the coast.</source>
   <translation>{layer} bedeckt den Großteil der Zonen, daher wurden seine Polygone als Land und ihr Umriss als Küste gelesen.</translation>
  </message>
  <message>
   <source>{layer} does not overlap or touch the outer edge of the zones. Check that both have the right CRS.</source>
   <translation>{layer} überlappt oder berührt den Außenrand der Zonen nicht. Prüfen Sie, ob beide das richtige KBS haben.</translation>
  </message>
  <message>
   <source>Density falls to zero along {share:.0%} of the edge.</source>
   <translation>Die Dichte fällt entlang {share:.0%} des Randes auf null.</translation>
  </message>
  <message>
   <source>{parameter} is not set, so the points' convex hull was used, widened by half the typical distance between points.</source>
   <translation>{parameter} ist nicht gesetzt, daher wurde die konvexe Hülle der Punkte verwendet, erweitert um den halben typischen Punktabstand.</translation>
  </message>
  <message>
   <source>{means} cannot be combined with {denominator}, because an average is already a ratio. For a mean per person, give each zone's total with the denominator, or give a population surface as {weights}.</source>
   <translation>{means} lässt sich nicht mit {denominator} kombinieren, da ein Mittelwert bereits ein Verhältnis ist. Geben Sie für einen Mittelwert je Person die Summe jeder Zone mit dem Nenner an oder eine Bevölkerungsoberfläche als {weights}.</translation>
  </message>
  <message>
   <source>{means} cannot be combined with zero density at the edge, which {parameter} asks for. People thin out toward a shore, but an average does not fall to zero there.</source>
   <translation>{means} lässt sich nicht mit der Dichte null am Rand kombinieren, die {parameter} verlangt. Die Bevölkerung wird zur Küste hin dünner, aber ein Mittelwert fällt dort nicht auf null.</translation>
  </message>
  <message>
   <source>No zone's mean is negative, so the surface was kept from going below zero. If the variable can be negative, turn on {parameter}.</source>
   <translation>Kein Mittelwert einer Zone ist negativ, daher wurde die Oberfläche nicht unter null gelassen. Kann die Variable negativ sein, schalten Sie {parameter} ein.</translation>
  </message>
  <message>
   <source>The number of edges ({edges}) does not fit the number of bins ({bins}). Give each bin's lower edge, such as 0, 10, 25, 50, and the top bin's upper edge if it has one.</source>
   <translation>Die Zahl der Grenzen ({edges}) passt nicht zur Zahl der Klassen ({bins}). Geben Sie die Untergrenze jeder Klasse an, etwa 0, 10, 25, 50, und die Obergrenze der obersten Klasse, falls sie eine hat.</translation>
  </message>
  <message>
   <source>The edges of the bins must increase, and be in the same order as the bins.</source>
   <translation>Die Klassengrenzen müssen ansteigen und in derselben Reihenfolge wie die Klassen stehen.</translation>
  </message>
  <message>
   <source>Some medians lie in the open top bin. They are given as its lower edge, {edge:.12g}, and may be far higher: {features}.</source>
   <translation>Einige Mediane liegen in der offenen obersten Klasse. Sie werden als deren Untergrenze angegeben, {edge:.12g}, und können weit höher sein: {features}.</translation>
  </message>
  <message>
   <source>Dasymetric with ancillary layers</source>
   <translation>Dasymetrisch mit Hilfslayern</translation>
  </message>
  <message>
   <source>Kriging of the logarithm</source>
   <translation>Kriging des Logarithmus</translation>
  </message>
  <message>
   <source>{method}, with weights</source>
   <translation>{method}, mit Gewichten</translation>
  </message>
  <message>
   <source>{field} has negative counts, so it gets no interval.</source>
   <translation>{field} hat negative Anzahlen und erhält daher kein Intervall.</translation>
  </message>
  <message>
   <source>Counts are divided in proportion to {layer}. The ancillary layers apply only to source zones in which it has no weight.</source>
   <translation>Die Anzahlen werden proportional zu {layer} aufgeteilt. Die Hilfslayer gelten nur für Quellzonen, in denen es kein Gewicht hat.</translation>
  </message>
  <message>
   <source>Within each zone, every field is distributed like {field}, which has the largest total. To choose another count, set {parameter}.</source>
   <translation>Innerhalb jeder Zone wird jedes Feld wie {field} verteilt, das die größte Summe hat. Um eine andere Anzahl zu wählen, setzen Sie {parameter}.</translation>
  </message>
  <message>
   <source>{layer} has no weight in some sources, which are split by the chosen method instead: {features}.</source>
   <translation>{layer} hat in einigen Quellzonen kein Gewicht; sie werden stattdessen nach der gewählten Methode aufgeteilt: {features}.</translation>
  </message>
  <message>
   <source>Most of the weight in some sources comes from slivers of {layer} along their borders. The slivers were ignored, and the remaining weights or else the areas were used: {features}.</source>
   <translation>In einigen Quellzonen stammt das meiste Gewicht aus Splittern von {layer} entlang ihrer Grenzen. Die Splitter wurden ignoriert, und es wurden die übrigen Gewichte oder sonst die Flächen verwendet: {features}.</translation>
  </message>
  <message>
   <source>Some polygons of {layer} overlap others, and the shared area is counted once: {features}. To count each in full, give its area as {field}.</source>
   <translation>Einige Polygone von {layer} überlappen andere, und die gemeinsame Fläche wird einmal gezählt: {features}. Um jedes voll zu zählen, geben Sie seine Fläche als {field} an.</translation>
  </message>
  <message>
   <source>Some polygons of {layer} overlap others, and each keeps its whole weight: {features}. If they are duplicates, remove them.</source>
   <translation>Einige Polygone von {layer} überlappen andere, und jedes behält sein ganzes Gewicht: {features}. Wenn es Duplikate sind, entfernen Sie sie.</translation>
  </message>
  <message>
   <source>Pycnophylactic surface</source>
   <translation>Pyknophylaktische Oberfläche</translation>
  </message>
  <message>
   <source>Area weighting</source>
   <translation>Flächengewichtung</translation>
  </message>
  <message>
   <source>Cartogram density</source>
   <translation>Kartogrammdichte</translation>
  </message>
  <message>
   <source>Dasymetric estimate</source>
   <translation>Dasymetrische Schätzung</translation>
  </message>
  <message>
   <source>Weights for {layer} cannot be learned from negative counts. Remove the ancillary layers, or interpolate those counts in a separate run.</source>
   <translation>Gewichte für {layer} lassen sich nicht aus negativen Anzahlen lernen. Entfernen Sie die Hilfslayer oder interpolieren Sie diese Anzahlen in einem eigenen Lauf.</translation>
  </message>
  <message>
   <source>{method} cannot take negative counts. Choose another method.</source>
   <translation>{method} kann keine negativen Anzahlen verarbeiten. Wählen Sie eine andere Methode.</translation>
  </message>
  <message>
   <source>{parameter} must be a count, but {field} is chosen as a margin of error or as a field to average.</source>
   <translation>{parameter} muss eine Anzahl sein, aber {field} ist als Fehlermarge oder als zu mittelndes Feld gewählt.</translation>
  </message>
  <message>
   <source>{parameter} has no effect, because there is no other count to give as a percentage of {field}.</source>
   <translation>{parameter} hat keine Wirkung, weil es keine andere Anzahl gibt, die sich in Prozent von {field} angeben ließe.</translation>
  </message>
  <message>
   <source>{field} is 0 or missing in every source, so every percentage is NULL.</source>
   <translation>{field} ist in jeder Quellzone 0 oder fehlt, daher ist jeder Prozentwert NULL.</translation>
  </message>
  <message>
   <source>{layer} has no polygons. To count what lies within a distance of its points or lines, set {parameter}.</source>
   <translation>{layer} hat keine Polygone. Um zu zählen, was im Umkreis seiner Punkte oder Linien liegt, geben Sie {parameter} an.</translation>
  </message>
  <message>
   <source>Some features of {layer} are points or lines, which get no count unless {parameter} is set: {features}.</source>
   <translation>Einige Objekte von {layer} sind Punkte oder Linien, die ohne {parameter} keine Anzahl erhalten: {features}.</translation>
  </message>
  <message>
   <source>{margin} is a margin of error whose estimate is not among the chosen fields, so it is combined as a plain root sum of squares. That overstates it for a mean, or where estimates are 0. Choose its estimate too.</source>
   <translation>{margin} ist eine Fehlermarge, deren Schätzwert nicht unter den gewählten Feldern ist, daher wird sie als einfache Wurzel der Quadratsumme kombiniert. Das überschätzt sie bei einem Mittelwert oder wo Schätzwerte 0 sind. Wählen Sie auch ihren Schätzwert.</translation>
  </message>
  <message>
   <source>Some of the counts are named like margins of error, so each is paired with its estimate and combined as if it were in {parameter}: {pairs}. To add up such a field as a count, rename it.</source>
   <translation>Einige der Anzahlen sind wie Fehlermargen benannt, daher wird jede ihrem Schätzwert zugeordnet und verrechnet, als stünde sie in {parameter}: {pairs}. Um ein solches Feld als Anzahl zu summieren, benennen Sie es um.</translation>
  </message>
  <message>
   <source>Estimates and margins of error are paired by their names: {pairs}.</source>
   <translation>Schätzwerte und Fehlermargen sind nach ihren Namen zugeordnet: {pairs}.</translation>
  </message>
  <message>
   <source>Estimates and margins of error are paired by their order: {pairs}. To change that, reorder {parameter}.</source>
   <translation>Schätzwerte und Fehlermargen sind nach ihrer Reihenfolge zugeordnet: {pairs}. Um das zu ändern, ordnen Sie {parameter} um.</translation>
  </message>
  <message>
   <source>{layer} mixes points, lines or polygons, so numbers, lengths and areas are added up. Choose a field of weights.</source>
   <translation>{layer} mischt Punkte, Linien oder Polygone, sodass Anzahlen, Längen und Flächen addiert werden. Wählen Sie ein Gewichtsfeld.</translation>
  </message>
  <message>
   <source>{field} has no value in some sources: {sources}. The result is therefore incomplete or NULL in the targets that overlap them: {targets}.</source>
   <translation>{field} hat in einigen Quellzonen keinen Wert: {sources}. Das Ergebnis ist daher in den Zielzonen, die sie überlappen, unvollständig oder NULL: {targets}.</translation>
  </message>
  <message>
   <source>{field} has no value in some sources: {sources}. No target overlaps them, but the sources' total leaves them out.</source>
   <translation>{field} hat in einigen Quellzonen keinen Wert: {sources}. Keine Zielzone überlappt sie, aber in der Summe der Quellzonen fehlen sie.</translation>
  </message>
  <message>
   <source>{field} exceeds {whole} in some sources, so it is not a subgroup of it: {features}. Its percentage is treated as a ratio, and may be over 100.</source>
   <translation>{field} übersteigt {whole} in einigen Quellzonen und ist daher keine Teilgruppe davon: {features}. Sein Prozentsatz wird als Verhältnis behandelt und kann über 100 liegen.</translation>
  </message>
  <message>
   <source>The denominator {field} has no margin of error, so it is taken as exact. If it has one, choose that in {parameter}.</source>
   <translation>Der Nenner {field} hat keine Fehlermarge und gilt daher als exakt. Falls er eine hat, wählen Sie sie in {parameter}.</translation>
  </message>
  <message>
   <source>The sources cover less than {percent}% of some targets: {features}. Nothing is counted in the rest of such a target, so check its field 'covered', or use sources that cover it.</source>
   <translation>Die Quellzonen bedecken weniger als {percent} % einiger Zielzonen: {features}. Im Rest einer solchen Zielzone wird nichts gezählt; prüfen Sie ihr Feld 'covered' oder verwenden Sie Quellzonen, die sie bedecken.</translation>
  </message>
  <message>
   <source>{parameter} moved {count} in {field} into the targets, from the parts of the sources that lie outside them.</source>
   <translation>{parameter} hat {count} in {field} aus den außerhalb liegenden Teilen der Quellzonen in die Zielzonen verschoben.</translation>
  </message>
  <message>
   <source>{parameter} gave the targets the whole count of some sources that lie well outside them, with as little as {percent}% inside: {features}. Those targets may be greatly overestimated. Leave out such sources, or turn the option off.</source>
   <translation>{parameter} gab den Zielzonen die ganze Anzahl einiger Quellzonen, die weit außerhalb liegen, mit teils nur {percent} % innerhalb: {features}. Diese Zielzonen können stark überschätzt sein. Lassen Sie solche Quellzonen weg oder schalten Sie die Option aus.</translation>
  </message>
  <message>
   <source>{parameter} cannot keep the counts of sources that no target touches, so they stay outside: {features}.</source>
   <translation>{parameter} kann die Anzahlen von Quellzonen, die keine Zielzone berührt, nicht erhalten; sie bleiben außerhalb: {features}.</translation>
  </message>
  <message>
   <source>Every source lies mostly inside the targets. If the borders are meant to agree, turn on {parameter}.</source>
   <translation>Jede Quellzone liegt größtenteils in den Zielzonen. Wenn die Grenzen übereinstimmen sollen, schalten Sie {parameter} ein.</translation>
  </message>
  <message>
   <source>Of {total} in {field}, a count of {count} lies in no target.</source>
   <translation>Von {total} in {field} liegt eine Anzahl von {count} in keiner Zielzone.</translation>
  </message>
  <message>
   <source>{part} is a part of {whole} in every source, but the parts exceed it or do not add up to it in {count} of the targets, because each field was distributed separately. To distribute them alike, set {parameter}.</source>
   <translation>{part} ist in jeder Quellzone ein Teil von {whole}, aber in {count} der Zielzonen übersteigen die Teile es oder ergeben nicht seine Summe, weil jedes Feld einzeln verteilt wurde. Um sie gleich zu verteilen, setzen Sie {parameter}.</translation>
  </message>
  <message>
   <source>Rounding preserved every total, but in some targets these fields no longer agree with the sum of their parts: {fields}.</source>
   <translation>Das Runden hat jede Summe erhalten, aber in einigen Zielzonen stimmen diese Felder nicht mehr mit der Summe ihrer Teile überein: {fields}.</translation>
  </message>
  <message>
   <source>Set either {field} or {similar}, but not both. A related count already shows how the targets' populations differ.</source>
   <translation>Setzen Sie entweder {field} oder {similar}, aber nicht beides. Eine verwandte Anzahl zeigt bereits, wie sich die Bevölkerungen der Zielzonen unterscheiden.</translation>
  </message>
  <message>
   <source>{field} is 0 or missing in every target, so the counts cannot be divided in proportion to it.</source>
   <translation>{field} ist in jeder Zielzone 0 oder fehlt, daher lassen sich die Anzahlen nicht proportional dazu aufteilen.</translation>
  </message>
  <message>
   <source>{parameter} is meant for targets that do not overlap. It has little or no effect, and the estimates need not add up, in the sources where they do overlap: {features}.</source>
   <translation>{parameter} ist für Zielzonen gedacht, die sich nicht überlappen. In den Quellzonen, in denen sie sich überlappen, wirkt es kaum oder gar nicht, und die Schätzungen müssen sich nicht zur Summe ergänzen: {features}.</translation>
  </message>
  <message>
   <source>There is no value in {field} for some targets, which keep the estimate that they would have without it: {features}.</source>
   <translation>In {field} fehlt der Wert für einige Zielzonen. Sie behalten die Schätzung, die sie ohne dieses Feld hätten: {features}.</translation>
  </message>
  <message>
   <source>{field} is 0 in every target of some sources, which are split by the chosen method instead: {features}.</source>
   <translation>{field} ist in allen Zielzonen einiger Quellzonen 0. Diese werden stattdessen mit der gewählten Methode aufgeteilt: {features}.</translation>
  </message>
  <message>
   <source>{parameter} is ignored for a pooled rate, because there is no population outside the zones.</source>
   <translation>{parameter} wird bei einer gepoolten Rate ignoriert, da es außerhalb der Zonen keine Bevölkerung gibt.</translation>
  </message>
  <message>
   <source>The smoothing distance is {distance} m, about one and a half times the width of the median zone. Set {parameter} to choose another.</source>
   <translation>Die Glättungsdistanz beträgt {distance} m, etwa das Anderthalbfache der medianen Zonenbreite. Mit {parameter} wählen Sie eine andere.</translation>
  </message>
  <message>
   <source>The smoothing distance is under three cells, so the result is smoother and less accurate than requested. Use a smaller cell size, or turn on {parameter}.</source>
   <translation>Die Glättungsdistanz beträgt weniger als drei Zellen, daher ist das Ergebnis glatter und ungenauer als verlangt. Verwenden Sie eine kleinere Zellgröße oder schalten Sie {parameter} ein.</translation>
  </message>
  <message>
   <source>Some zones overlap or are duplicates, so their values were averaged where they overlap: {features}.</source>
   <translation>Einige Zonen überlappen sich oder sind Duplikate, daher wurden ihre Werte in der Überlappung gemittelt: {features}.</translation>
  </message>
  <message>
   <source>Some zones take up to {percent}% of their smoothed value from the value assumed outside the zones: {features}. To avoid this edge effect, set {parameter} to ignored.</source>
   <translation>Einige Zonen beziehen bis zu {percent} % ihres geglätteten Werts aus dem außerhalb der Zonen angenommenen Wert: {features}. Um diesen Randeffekt zu vermeiden, setzen Sie {parameter} auf ignoriert.</translation>
  </message>
  <message>
   <source>Smooth the surface first.</source>
   <translation>Glätten Sie die Oberfläche zuerst.</translation>
  </message>
  <message>
   <source>Most of the regions are specks of a few cells, which show the surface's roughness and not its shape. {remedy}</source>
   <translation>Die meisten Regionen sind Sprenkel aus wenigen Zellen; sie zeigen die Rauheit der Oberfläche, nicht ihre Form. {remedy}</translation>
  </message>
  <message>
   <source>{layer} must have at least 3 rows and 3 columns.</source>
   <translation>{layer} muss mindestens 3 Zeilen und 3 Spalten haben.</translation>
  </message>
  <message>
   <source>{parameter} can be applied to at most {limit} cells, and this raster has {count}. Resample it first; cells of up to a third of the smoothing distance lose no detail.</source>
   <translation>{parameter} lässt sich auf höchstens {limit} Zellen anwenden, dieses Raster hat aber {count}. Rechnen Sie es zuerst um; Zellen bis zu einem Drittel der Glättungsdistanz verlieren keine Details.</translation>
  </message>
  <message>
   <source>Set {parameter}: try {h} m.</source>
   <translation>Setzen Sie {parameter}: etwa {h} m.</translation>
  </message>
  <message>
   <source>{layer} contains only NoData cells.</source>
   <translation>{layer} enthält nur NoData-Zellen.</translation>
  </message>
  <message>
   <source>There would be {count} regions, and the limit is {limit}. Set {parameter}, or a longer smoothing distance.</source>
   <translation>Es gäbe {count} Regionen, die Grenze liegt bei {limit}. Setzen Sie {parameter} oder eine längere Glättungsdistanz.</translation>
  </message>
  <message>
   <source>No cluster is significant at the 5% level, so all of the regions could be due to chance.</source>
   <translation>Kein Cluster ist auf dem 5-%-Niveau signifikant; alle Regionen könnten also zufällig sein.</translation>
  </message>
  <message>
   <source>{parameter} must be 20 or more for any p-value to be under 0.05.</source>
   <translation>{parameter} muss mindestens 20 sein, damit ein p-Wert unter 0,05 liegen kann.</translation>
  </message>
  <message>
   <source>The Monte Carlo test redistributed the cases at random, in proportion to the denominator (simulations: {count}).</source>
   <translation>Der Monte-Carlo-Test hat die Fälle zufällig proportional zum Nenner neu verteilt (Simulationen: {count}).</translation>
  </message>
  <message>
   <source>The Monte Carlo test permuted the values among the zones (simulations: {count}).</source>
   <translation>Der Monte-Carlo-Test hat die Werte unter den Zonen permutiert (Simulationen: {count}).</translation>
  </message>
  <message>
   <source>The values were tested as rates and not as counted cases, because they are negative, add up to less than 1, or are fractional and far above their denominators. To test cases, give whole numbers in {parameter}.</source>
   <translation>Die Werte wurden als Raten und nicht als gezählte Fälle getestet, da sie negativ sind, zusammen weniger als 1 ergeben oder gebrochen sind und weit über ihren Nennern liegen. Um Fälle zu testen, geben Sie in {parameter} ganze Zahlen an.</translation>
  </message>
  <message>
   <source>The values were tested as counted cases, because they are whole numbers or are plausible counts for their denominators. To test rates instead, give the rate as the value, and leave {parameter} empty.</source>
   <translation>Die Werte wurden als gezählte Fälle getestet, da sie ganze Zahlen oder für ihre Nenner plausible Anzahlen sind. Um stattdessen Raten zu testen, geben Sie die Rate als Wert an und lassen Sie {parameter} leer.</translation>
  </message>
  <message>
   <source>Neighbouring zones vary {ratio} times as much as counted cases would by chance (overdispersion), so a cluster may rest on a single zone. For survey estimates, this overstates significance: give their rate as the value, and leave {parameter} empty.</source>
   <translation>Benachbarte Zonen streuen {ratio}-mal so stark wie gezählte Fälle durch Zufall (Überdispersion); ein Cluster kann also auf einer einzigen Zone beruhen. Bei Stichprobenschätzungen wird die Signifikanz so überschätzt: Geben Sie deren Rate als Wert an und lassen Sie {parameter} leer.</translation>
  </message>
  <message>
   <source>The exact formula would sum {count:.1e} terms, one for each cell and edge, and the limit is {limit:.0e}. Use a larger cell size, or turn the exact formula off.</source>
   <translation>Die exakte Formel würde {count:.1e} Terme summieren, einen je Zelle und Kante, und die Grenze liegt bei {limit:.0e}. Verwenden Sie eine größere Zellgröße oder schalten Sie die exakte Formel aus.</translation>
  </message>
  <message>
   <source>{items} and {count} more</source>
   <translation>{items} und {count} weitere</translation>
  </message>
  <message>
   <source>{items} and {last}</source>
   <translation>{items} und {last}</translation>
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
   <translation>{message} Ähnliche Fälle gibt es in {fields}.</translation>
  </message>
  <message>
   <source>{message} The same applies to {fields}.</source>
   <translation>{message} Dasselbe gilt für {fields}.</translation>
  </message>
  <message>
   <source>Isopleth needs the Python package scipy, which did not load ({cause}). Install it and restart QGIS. Windows: add python3-scipy in OSGeo4W Setup. Debian and Ubuntu: apt install python3-scipy. Elsewhere: pip install scipy, with the Python that QGIS uses.</source>
   <translation>Isopleth benötigt das Python-Paket scipy, das nicht geladen werden konnte ({cause}). Installieren Sie es und starten Sie QGIS neu. Windows: Fügen Sie python3-scipy in OSGeo4W Setup hinzu. Debian und Ubuntu: apt install python3-scipy. Sonst: pip install scipy, mit dem Python, das QGIS verwendet.</translation>
  </message>
  <message>
   <source>Columns {first} and {second} of the table, {fields}, both match the zones, but in different ways. Choose the one with the ids in {parameter}.</source>
   <translation>Die Spalten {first} und {second} der Tabelle, {fields}, passen beide zu den Zonen, aber verschieden. Wählen Sie die mit den Kennungen in {parameter}.</translation>
  </message>
  <message>
   <source>The table's {field} matches the zones, but it looks like row numbers or ranks, which could give each zone another's row. Choose the column with the ids in {parameter}.</source>
   <translation>Die Spalte {field} der Tabelle passt zu den Zonen, sieht aber nach Zeilennummern oder Rängen aus, womit jede Zone die Zeile einer anderen erhielte. Wählen Sie die Spalte mit den Kennungen in {parameter}.</translation>
  </message>
  <message>
   <source>No column of the table matches most of the zones, and the small numbers in {field} may match some by chance. Choose the column with the ids in {parameter}.</source>
   <translation>Keine Spalte der Tabelle passt zur Mehrzahl der Zonen, und die kleinen Zahlen in {field} können zufällig zu einigen passen. Wählen Sie die Spalte mit den Kennungen in {parameter}.</translation>
  </message>
  <message>
   <source>The table's ids are in {field}, the column that matches the most zones. To use another, set {parameter}.</source>
   <translation>Die Kennungen der Tabelle stehen in {field}, der Spalte, die zu den meisten Zonen passt. Für eine andere setzen Sie {parameter}.</translation>
  </message>
  <message>
   <source>{message} Columns that look like row numbers or ranks were ignored: {fields}.</source>
   <translation>{message} Spalten, die wie Zeilennummern oder Ränge aussehen, wurden ignoriert: {fields}.</translation>
  </message>
  <message>
   <source>{message} Check that these ids are not just row numbers.</source>
   <translation>{message} Prüfen Sie, ob diese Kennungen nicht bloß Zeilennummern sind.</translation>
  </message>
  <message>
   <source>The zones' {field} holds only row numbers, so the zones' {ours} was joined to the table's {theirs} instead. To override that, set {parameter}.</source>
   <translation>{field} der Zonen enthält nur Zeilennummern; stattdessen wurde {ours} der Zonen mit {theirs} der Tabelle verknüpft. Um das zu ändern, setzen Sie {parameter}.</translation>
  </message>
  <message>
   <source>The join is on what look like row numbers, but both sides have another id: {ours} in the zones and {theirs} in the table. By that id, some rows belong to other zones, {count} in all. Choose those two fields as the ids.</source>
   <translation>Verknüpft wird anscheinend über Zeilennummern, doch beide Seiten haben eine weitere Kennung: {ours} in den Zonen und {theirs} in der Tabelle. Danach gehören einige Zeilen zu anderen Zonen, insgesamt {count}. Wählen Sie diese beiden Felder als Kennungen.</translation>
  </message>
  <message>
   <source>spaces</source>
   <translation>Leerzeichen</translation>
  </message>
  <message>
   <source>letter case</source>
   <translation>Groß- und Kleinschreibung</translation>
  </message>
  <message>
   <source>decimals</source>
   <translation>Nachkommastellen</translation>
  </message>
  <message>
   <source>leading zeros</source>
   <translation>führende Nullen</translation>
  </message>
  <message>
   <source>a prefix</source>
   <translation>ein Präfix</translation>
  </message>
  <message>
   <source>a check digit</source>
   <translation>eine Prüfziffer</translation>
  </message>
  <message>
   <source>a footnote mark</source>
   <translation>ein Fußnotenzeichen</translation>
  </message>
  <message>
   <source>Ids matched after ignoring {difference}, {count} in all, such as {row} in the table and {zone} in the zones.</source>
   <translation>Kennungen passten nach Ignorieren eines Unterschieds ({difference}), insgesamt {count}, etwa {row} in der Tabelle und {zone} in den Zonen.</translation>
  </message>
  <message>
   <source>Some ids are ambiguous, since each fits several zones, and were not joined: {ids}. Write them exactly as the zones do.</source>
   <translation>Einige Kennungen sind mehrdeutig, da jede zu mehreren Zonen passt, und wurden nicht verknüpft: {ids}. Schreiben Sie sie genau wie in den Zonen.</translation>
  </message>
  <message>
   <source>Judging by their codes and counts, some rows are subtotals or subdivisions of others, and are not joined: {rows}.</source>
   <translation>Nach ihren Codes und Anzahlen sind einige Zeilen Zwischensummen oder Untergliederungen anderer und werden nicht verknüpft: {rows}.</translation>
  </message>
  <message>
   <source>Totals are not joined: {rows}.</source>
   <translation>Summen werden nicht verknüpft: {rows}.</translation>
  </message>
  <message>
   <source>The table's total of {field} is {stated}, but its rows add up to {found}. Check for missing or repeated rows.</source>
   <translation>Die Summe von {field} in der Tabelle ist {stated}, doch ihre Zeilen ergeben {found}. Prüfen Sie auf fehlende oder doppelte Zeilen.</translation>
  </message>
  <message>
   <source>Rows: {rows} (joined: {matched}, totals: {totals}, unmatched: {lost}). Zones: {zones} (with no row: {bare}).</source>
   <translation>Zeilen: {rows} (verknüpft: {matched}, Summen: {totals}, nicht zugeordnet: {lost}). Zonen: {zones} (ohne Zeile: {bare}).</translation>
  </message>
  <message>
   <source>Some rows match no zone, and are left out: {rows}.</source>
   <translation>Einige Zeilen passen zu keiner Zone und werden ausgelassen: {rows}.</translation>
  </message>
  <message>
   <source>{message} They hold {count} of the {total} in {field}.</source>
   <translation>{message} Sie enthalten {count} der {total} in {field}.</translation>
  </message>
  <message>
   <source>Some zones have no row, so their new fields are NULL: {ids}.</source>
   <translation>Einige Zonen haben keine Zeile, ihre neuen Felder sind daher NULL: {ids}.</translation>
  </message>
  <message>
   <source>Some directly standardised rates are less precise than a rate based on {fewest} cases, and should be marked as unreliable: {ids}.</source>
   <translation>Einige direkt standardisierte Raten sind ungenauer als eine Rate aus {fewest} Fällen und sollten als unzuverlässig markiert werden: {ids}.</translation>
  </message>
  <message>
   <source>A directly standardised rate needs the counts of every stratum, so it is NULL in the zones with suppressed or absent rows: {ids}. Ask the publisher for broader strata or more years.</source>
   <translation>Eine direkt standardisierte Rate braucht die Zahlen jeder Schicht und ist daher NULL in Zonen mit gesperrten oder fehlenden Zeilen: {ids}. Bitten Sie den Herausgeber um breitere Schichten oder mehr Jahre.</translation>
  </message>
  <message>
   <source>Some zones have no population in a stratum, which therefore adds nothing to their directly standardised rate: {ids}. At the overall rates, it would add under {percent}%. To avoid this, choose fewer fields in {parameter}.</source>
   <translation>Einige Zonen haben in einer Schicht keine Bevölkerung; diese trägt daher nichts zu ihrer direkt standardisierten Rate bei: {ids}. Bei den Gesamtraten wären es unter {percent} %. Um das zu vermeiden, wählen Sie weniger Felder in {parameter}.</translation>
  </message>
  <message>
   <source>Some zones have no population in a stratum, so their directly standardised rates are too low, by up to {percent}%, and get no interval: {ids}. Use broader classes, or fewer fields in {parameter}.</source>
   <translation>Einige Zonen haben in einer Schicht niemanden, daher sind ihre direkt standardisierten Raten um bis zu {percent} % zu niedrig und erhalten kein Intervall: {ids}. Verwenden Sie breitere Klassen oder weniger Felder in {parameter}.</translation>
  </message>
  <message>
   <source>Some zones have no population in a stratum that their directly standardised rate needs, so the rate is NULL: {ids}. Use broader classes, or fewer fields in {parameter}.</source>
   <translation>Einige Zonen haben niemanden in einer Schicht, die ihre direkt standardisierte Rate braucht; diese ist daher NULL: {ids}. Verwenden Sie breitere Klassen oder weniger Felder in {parameter}.</translation>
  </message>
  <message>
   <source>The directly standardised rates are per 100,000 of both sexes, although {sex} has no cases. For rates of the other sex alone, filter the population.</source>
   <translation>Die direkt standardisierten Raten gelten je 100.000 beider Geschlechter, obwohl {sex} keine Fälle hat. Für Raten allein des anderen Geschlechts filtern Sie die Bevölkerung.</translation>
  </message>
  <message>
   <source>Some rows are suppressed or missing, {count} in all: {strata}. They are left out of both observed and expected cases (known population: {people}; known cases: {cases}). Since small counts are the ones suppressed, these zones' ratios can be badly biased.</source>
   <translation>Einige Zeilen sind gesperrt oder leer, insgesamt {count}: {strata}. Sie zählen weder zu den beobachteten noch zu den erwarteten Fällen (bekannte Bevölkerung: {people}; bekannte Fälle: {cases}). Da gerade kleine Zahlen gesperrt werden, können die Verhältnisse dieser Zonen stark verzerrt sein.</translation>
  </message>
  <message>
   <source>Some zones lack a row for a stratum, {count} in all: {strata}. If the table omits rows with no cases, their population is missing, and those zones' ratios are too high. Give the whole population in {parameter}.</source>
   <translation>Manchen Zonen fehlt die Zeile einer Schicht, insgesamt {count}-mal: {strata}. Lässt die Tabelle Zeilen ohne Fälle weg, fehlen deren Personen, und die Verhältnisse dieser Zonen sind zu hoch. Geben Sie die gesamte Bevölkerung in {parameter} an.</translation>
  </message>
  <message>
   <source>The total cases of some zones exceed the sum of their strata, by {count} in all: {ids}. The excess is left out. If the table hides small counts, include their rows as suppressed.</source>
   <translation>Die Fallsummen einiger Zonen übersteigen die Summe ihrer Schichten, insgesamt um {count}: {ids}. Der Überschuss bleibt unberücksichtigt. Verbirgt die Tabelle kleine Zahlen, nehmen Sie deren Zeilen als gesperrt auf.</translation>
  </message>
  <message>
   <source>Some zones have no row of cases for a whole period or stratum, although {count} cases are expected there: {ids}. Absent rows count as 0, so if the table is incomplete, these zones' ratios are too low.</source>
   <translation>Einige Zonen haben für einen ganzen Zeitraum oder eine ganze Schicht keine Zeile mit Fällen, obwohl dort {count} Fälle erwartet werden: {ids}. Fehlende Zeilen zählen als 0. Ist die Tabelle unvollständig, sind die Quotienten dieser Zonen zu niedrig.</translation>
  </message>
  <message>
   <source>The absent rows may bias the ratios of some zones, which get no interval and are not called significant: {ids}. Do not map their risk from these numbers.</source>
   <translation>Die fehlenden Zeilen können die Verhältnisse mancher Zonen verzerren. Diese erhalten kein Intervall und gelten nicht als signifikant: {ids}. Kartieren Sie ihr Risiko nicht anhand dieser Zahlen.</translation>
  </message>
  <message>
   <source>The field left_out names each zone's missing strata.</source>
   <translation>Das Feld left_out nennt die fehlenden Schichten jeder Zone.</translation>
  </message>
  <message>
   <source>{other} must have one field for each in {parameter}, in the same order.</source>
   <translation>{other} muss für jedes Feld in {parameter} eines enthalten, in derselben Reihenfolge.</translation>
  </message>
  <message>
   <source>The stratum {field} is taken from {other} in the population table, which has the same classes. {parameter} overrides that.</source>
   <translation>Die Schicht {field} wird aus {other} in der Bevölkerungstabelle genommen, das dieselben Klassen hat. {parameter} setzt das außer Kraft.</translation>
  </message>
  <message>
   <source>The population table has no field for the stratum {field}. It needs a row for each zone and stratum. Choose its fields in {other}, or take this one out of {parameter}.</source>
   <translation>Die Bevölkerungstabelle hat kein Feld für die Schicht {field}. Sie braucht eine Zeile je Zone und Schicht. Wählen Sie ihre Felder in {other}, oder entfernen Sie dieses aus {parameter}.</translation>
  </message>
  <message>
   <source>All cases have {level} in {field}, while the population includes other classes. To compare the cases with their own class, add the field to {parameter}.</source>
   <translation>Alle Fälle haben {level} in {field}, die Bevölkerung umfasst aber weitere Klassen. Um die Fälle mit ihrer eigenen Klasse zu vergleichen, fügen Sie das Feld zu {parameter} hinzu.</translation>
  </message>
  <message>
   <source>The classes of {field} do not match: the cases have {ours}, and the population has {theirs}. Give both tables the same classes.</source>
   <translation>Die Klassen von {field} passen nicht zusammen: Die Fälle haben {ours}, die Bevölkerung hat {theirs}. Geben Sie beiden Tabellen dieselben Klassen.</translation>
  </message>
  <message>
   <source>In {field}, the table of cases has no row for {levels}, so no case is expected there. If it gives each zone's total under another class, the ratios are wrong.</source>
   <translation>In {field} hat die Falltabelle keine Zeile für {levels}, daher wird dort kein Fall erwartet. Führt sie die Summe jeder Zone unter einer anderen Klasse, sind die Verhältnisse falsch.</translation>
  </message>
  <message>
   <source>Some zones have cases but no row in the population table: {ids}. Their cases are left out, {count} in all.</source>
   <translation>Einige Zonen haben Fälle, aber keine Zeile in der Bevölkerungstabelle: {ids}. Ihre Fälle bleiben unberücksichtigt, insgesamt {count}.</translation>
  </message>
  <message>
   <source>No zone and stratum has both cases and a row of population.</source>
   <translation>Keine Zone und Schicht hat sowohl Fälle als auch eine Bevölkerungszeile.</translation>
  </message>
  <message>
   <source>The population table lacks some periods for {strata}. These take the mean population of their other periods.</source>
   <translation>Der Bevölkerungstabelle fehlen manche Zeiträume für {strata}. Diese erhalten die mittlere Bevölkerung ihrer übrigen Zeiträume.</translation>
  </message>
  <message>
   <source>The table of cases has no field of years, so it is compared with the population of {years}. To use other years, filter the population table.</source>
   <translation>Die Falltabelle hat kein Feld mit Jahren und wird daher mit der Bevölkerung von {years} verglichen. Für andere Jahre filtern Sie die Bevölkerungstabelle.</translation>
  </message>
  <message>
   <source>Each year of cases ({periods}) is compared with the population of the nearest available year ({years}). To use other years, filter the population table.</source>
   <translation>Jedes Jahr der Fälle ({periods}) wird mit der Bevölkerung des nächsten verfügbaren Jahres verglichen ({years}). Für andere Jahre filtern Sie die Bevölkerungstabelle.</translation>
  </message>
  <message>
   <source>The population table has no field of years, so the same population serves for each period in {field}.</source>
   <translation>Die Bevölkerungstabelle hat kein Feld mit Jahren, daher gilt für jeden Zeitraum in {field} dieselbe Bevölkerung.</translation>
  </message>
  <message>
   <source>The population table lacks a row for some zones' strata, {count} in all: {strata}. They are left out of both observed and expected cases.</source>
   <translation>Der Bevölkerungstabelle fehlt für Schichten mancher Zonen die Zeile, insgesamt {count}-mal: {strata}. Sie zählen weder zu den beobachteten noch zu den erwarteten Fällen.</translation>
  </message>
  <message>
   <source>Some zones have a population but no row of cases, and are taken to have 0 cases: {ids}.</source>
   <translation>Manche Zonen haben Personen, aber keine Fallzeile, und zählen mit null Fällen: {ids}.</translation>
  </message>
  <message>
   <source>Several rows of one zone, stratum and period repeat its population, as rows by cause do: {rows}. Their cases are added up, and their people count once. If they are different people, add the field that tells them apart to {parameter}.</source>
   <translation>Mehrere Zeilen derselben Zone, Schicht und Periode wiederholen deren Bevölkerung, wie es Zeilen nach Ursache tun: {rows}. Ihre Fälle werden addiert, und ihre Personen zählen einmal. Sind es verschiedene Personen, fügen Sie das unterscheidende Feld zu {parameter} hinzu.</translation>
  </message>
  <message>
   <source>Rows with the same zone and stratum are added up: {rows}. To adjust for the field in which they differ, add it to {parameter}.</source>
   <translation>Zeilen derselben Zone und Schicht werden addiert: {rows}. Um nach ihrem Unterschied zu bereinigen, nehmen Sie dessen Feld in {parameter} auf.</translation>
  </message>
  <message>
   <source>A few zones have more rows for one stratum and period than the others do, and those are added up: {rows}. If they are two figures for the same people, such as an estimate and a census, keep only one.</source>
   <translation>Einige wenige Zonen haben für eine Schicht und einen Zeitraum mehr Zeilen als die übrigen, und diese werden addiert: {rows}. Sind es zwei Angaben für dieselben Menschen, etwa eine Schätzung und ein Zensus, behalten Sie nur eine.</translation>
  </message>
  <message>
   <source>Some rows are exact copies of others. They are still added up, so their cases may count twice: {rows}. Delete any that are duplicates.</source>
   <translation>Einige Zeilen sind exakte Kopien anderer. Sie werden dennoch addiert, sodass ihre Fälle doppelt zählen können: {rows}. Löschen Sie etwaige Duplikate.</translation>
  </message>
  <message>
   <source>Some rows are exact copies of others, and are left out: {rows}. If they are different years or causes, add a column that says so.</source>
   <translation>Manche Zeilen sind exakte Kopien anderer und werden ausgelassen: {rows}. Sind es verschiedene Jahre oder Ursachen, fügen Sie eine Spalte hinzu, die das angibt.</translation>
  </message>
  <message>
   <source>In {field}, the two tables spell or group their classes differently. They were matched by meaning: {pairs}. To match them otherwise, give them the same labels.</source>
   <translation>In {field} schreiben oder gruppieren die beiden Tabellen ihre Klassen verschieden. Sie wurden nach ihrer Bedeutung zugeordnet: {pairs}. Für eine andere Zuordnung geben Sie ihnen dieselben Bezeichnungen.</translation>
  </message>
  <message>
   <source>{standard} needs strata, such as age. Choose them in {parameter}.</source>
   <translation>{standard} braucht Schichten, etwa das Alter. Wählen Sie sie in {parameter}.</translation>
  </message>
  <message>
   <source>{standard} gives every stratum a weight of 0.</source>
   <translation>{standard} gibt jeder Schicht das Gewicht 0.</translation>
  </message>
  <message>
   <source>The stratum {field} is taken from {other}, which has the same classes. To use another field, set {parameter}.</source>
   <translation>Die Schicht {field} wird aus {other} genommen, das dieselben Klassen hat. Für ein anderes Feld setzen Sie {parameter}.</translation>
  </message>
  <message>
   <source>{standard} has no field with the name or the classes of {field}, which are {ours}. Its fields are {fields}. Give it the same classes, or choose its fields in {parameter}.</source>
   <translation>{standard} hat kein Feld mit dem Namen oder den Klassen von {field}, nämlich {ours}. Die Felder der Tabelle sind {fields}. Geben Sie ihr dieselben Klassen, oder wählen Sie ihre Felder in {parameter}.</translation>
  </message>
  <message>
   <source>In {standard}, {field} must hold a count or a share for each stratum, and no negative one. Choose its column in {parameter}.</source>
   <translation>In {standard} muss {field} für jede Schicht eine Anzahl oder einen Anteil enthalten, und keinen negativen Wert. Wählen Sie die Spalte in {parameter}.</translation>
  </message>
  <message>
   <source>Totals are left out: {rows}.</source>
   <translation>Summen werden ausgelassen: {rows}.</translation>
  </message>
  <message>
   <source>In {standard}, {levels} overlap. Keep one set of classes.</source>
   <translation>In {standard} überschneiden sich {levels}. Behalten Sie nur eine Klasseneinteilung.</translation>
  </message>
  <message>
   <source>The classes of {field} do not match: the cases have {ours}, and {standard} has {theirs}. Give both tables the same classes.</source>
   <translation>Die Klassen von {field} stimmen nicht überein: Die Fälle haben {ours}, und {standard} hat {theirs}. Geben Sie beiden Tabellen dieselben Klassen.</translation>
  </message>
  <message>
   <source>The classes of {field} do not match those of {standard}: {wide} in one table is not the sum of {parts} in the other. Give both tables the same classes.</source>
   <translation>Die Klassen von {field} stimmen nicht mit denen von {standard} überein: {wide} in der einen Tabelle ist nicht die Summe von {parts} in der anderen. Geben Sie beiden Tabellen dieselben Klassen.</translation>
  </message>
  <message>
   <source>The standard population has no row for {levels}, where there are no cases, so the directly standardised rates leave those people out.</source>
   <translation>Die Standardbevölkerung hat keine Zeile für {levels}, wo es keine Fälle gibt; die direkt standardisierten Raten lassen diese Personen daher aus.</translation>
  </message>
  <message>
   <source>{standard} has no number for {strata}. Add that row, with 0 if the rates are to leave it out.</source>
   <translation>{standard} hat keine Zahl für {strata}. Ergänzen Sie diese Zeile, mit 0, wenn die Raten sie auslassen sollen.</translation>
  </message>
  <message>
   <source>The zones have no population in {strata}, which is {percent}% of {standard}. The directly standardised rates are therefore truncated to the other strata, and cannot be compared with rates for everyone. If those strata just have no cases, add their population.</source>
   <translation>Die Zonen haben keine Bevölkerung in {strata}; das sind {percent} % von {standard}. Die direkt standardisierten Raten sind daher auf die übrigen Schichten beschränkt und nicht mit Raten für alle vergleichbar. Haben diese Schichten nur keine Fälle, ergänzen Sie ihre Bevölkerung.</translation>
  </message>
  <message>
   <source>{standard} is read as the shares of {field} by {strata}.</source>
   <translation>{standard} wird als die Anteile von {field} nach {strata} gelesen.</translation>
  </message>
  <message>
   <source>The standard population is not divided by {fields}, so the directly standardised rates are not adjusted for that.</source>
   <translation>Der Standard enthält {fields} nicht, daher sind die direkt standardisierten Raten nicht darum bereinigt.</translation>
  </message>
  <message>
   <source>With no field in {parameter}, the ratios are crude, and ignore age.</source>
   <translation>Ohne Feld in {parameter} sind die Verhältnisse roh und übergehen das Alter.</translation>
  </message>
  <message>
   <source>In {parameter}, no row of a zone has people in {people}.</source>
   <translation>In {parameter} hat keine Zeile einer Zone Personen in {people}.</translation>
  </message>
  <message>
   <source>The ids, the cases and the population must be in three different fields, but {field} is given twice.</source>
   <translation>Die Kennungen, die Fälle und die Bevölkerung müssen in verschiedenen Feldern stehen, aber {field} ist zweimal angegeben.</translation>
  </message>
  <message>
   <source>{field} cannot be a stratum, since it holds the ids, the cases or the population. Remove it from {parameter}.</source>
   <translation>{field} kann keine Schicht sein, da es die Kennungen, die Fälle oder die Bevölkerung enthält. Entfernen Sie es aus {parameter}.</translation>
  </message>
  <message>
   <source>There are no cases: every known value of {cases} in the zones' rows is 0, so there is no rate to compare with.</source>
   <translation>Es gibt keine Fälle: Jeder bekannte Wert von {cases} in den Zeilen der Zonen ist 0, daher gibt es keine Rate zum Vergleich.</translation>
  </message>
  <message>
   <source>No row of a zone has both cases in {cases} and people in {people}.</source>
   <translation>Keine Zeile einer Zone hat sowohl Fälle in {cases} als auch Personen in {people}.</translation>
  </message>
  <message>
   <source>The cases in {cases} exceed the population in {people}. Check whether the two fields are swapped.</source>
   <translation>Die Fälle in {cases} übersteigen die Bevölkerung in {people}. Prüfen Sie, ob die beiden Felder vertauscht sind.</translation>
  </message>
  <message>
   <source>Some rows have more cases than people: {rows}. Their cases are kept, {count} in all.</source>
   <translation>Einige Zeilen haben mehr Fälle als Personen: {rows}. Ihre Fälle bleiben erhalten, insgesamt {count}.</translation>
  </message>
  <message>
   <source>{cases} has fractions. The intervals are valid only for counts of cases, so check that the field is not a rate.</source>
   <translation>{cases} enthält Bruchteile. Die Intervalle gelten nur für Fallzahlen; prüfen Sie daher, ob das Feld keine Rate ist.</translation>
  </message>
  <message>
   <source>Some zones have so many suppressed or missing rows that they get NULL: {ids}. Their published cases are left out, {count} in all. Ask the publisher for broader strata or more years.</source>
   <translation>Einige Zonen haben so viele gesperrte oder fehlende Zeilen, dass sie NULL erhalten: {ids}. Ihre veröffentlichten Fälle bleiben unberücksichtigt, insgesamt {count}. Bitten Sie den Herausgeber um breitere Schichten oder mehr Jahre.</translation>
  </message>
  <message>
   <source>Some zones have no row of cases, although {count} are expected there: {ids}. If the table does not cover them, or gives them other ids, every ratio is wrong. Correct the ids, or take those zones out of the layer.</source>
   <translation>Manche Zonen haben keine Fallzeile, obwohl dort {count} Fälle erwartet werden: {ids}. Deckt die Tabelle sie nicht ab oder gibt sie ihnen andere Kennungen, ist jedes Verhältnis falsch. Korrigieren Sie die Kennungen, oder entfernen Sie diese Zonen aus dem Layer.</translation>
  </message>
  <message>
   <source>Cases: {cases}. Strata: {strata}. Zones that are significantly high: {high}, and low: {low}. Chance alone would give about {chance} of each, or fewer.</source>
   <translation>Fälle: {cases}. Schichten: {strata}. Signifikant hohe Zonen: {high}, niedrige: {low}. Der Zufall allein ergäbe jeweils etwa {chance} oder weniger.</translation>
  </message>
  <message>
   <source>Cases: {cases}. Strata: {strata}.</source>
   <translation>Fälle: {cases}. Schichten: {strata}.</translation>
  </message>
  <message>
   <source>Zones where no case is expected have no ratio: {ids}.</source>
   <translation>Zonen ohne erwartete Fälle haben kein Verhältnis: {ids}.</translation>
  </message>
  <message>
   <source>Each row with nothing in {fields} is a total of the other rows, and is left out: {rows}.</source>
   <translation>Jede Zeile ohne Wert in {fields} ist eine Summe der anderen Zeilen und wird ausgelassen: {rows}.</translation>
  </message>
  <message>
   <source>In {field}, the rows for {levels} are totals of the other rows. They are left out, so that nobody counts twice.</source>
   <translation>In {field} sind die Zeilen für {levels} Summen der übrigen Zeilen. Sie bleiben unberücksichtigt, damit niemand doppelt zählt.</translation>
  </message>
  <message>
   <source>In {field}, the rows for {levels} seem to include other rows. They are still added up, so cases may count twice. Filter the table to keep either the total or its parts.</source>
   <translation>In {field} scheinen die Zeilen für {levels} andere Zeilen zu enthalten. Sie werden dennoch addiert, sodass Fälle doppelt zählen können. Filtern Sie die Tabelle auf die Summe oder auf ihre Teile.</translation>
  </message>
  <message>
   <source>Some strata have cases but no population, and so no rate: {strata}. Their cases, {count} of {total}, are left out of both observed and expected.</source>
   <translation>Manche Schichten haben Fälle, aber keine Bevölkerung und damit keine Rate: {strata}. Ihre {count} von {total} Fällen zählen weder zu den beobachteten noch zu den erwarteten.</translation>
  </message>
  <message>
   <source>In {field}, {levels} overlap. If one zone has rows for both, those people count twice. Keep one set of classes.</source>
   <translation>In {field} überschneiden sich {levels}. Hat eine Zone Zeilen für beide, zählen diese Personen doppelt. Behalten Sie nur eine Klasseneinteilung.</translation>
  </message>
  <message>
   <source>Each zone has all of its cases in a single class of {field}: {levels}. If those are the zones' totals, the ratios are wrong, since standardisation needs the cases of each class. Get those, or take the field out of {parameter}.</source>
   <translation>Jede Zone hat alle ihre Fälle in einer einzigen Klasse von {field}: {levels}. Sind das die Summen der Zonen, sind die Verhältnisse falsch, denn die Standardisierung braucht die Fälle jeder Klasse. Beschaffen Sie diese, oder entfernen Sie das Feld aus {parameter}.</translation>
  </message>
  <message>
   <source>Rows with nothing in {field} form a stratum of their own: {rows}.</source>
   <translation>Zeilen ohne Wert in {field} bilden eine eigene Schicht: {rows}.</translation>
  </message>
  <message>
   <source>Most values of {field} occur in only one zone, so it cannot serve as a stratum for comparing zones. Take it out of {parameter}.</source>
   <translation>Die meisten Werte von {field} kommen nur in einer Zone vor; es taugt daher nicht als Schicht für den Vergleich von Zonen. Entfernen Sie es aus {parameter}.</translation>
  </message>
  <message>
   <source>Zones with no value in {field} are left out of that group's coverage: {features}.</source>
   <translation>Zonen ohne Wert in {field} werden in der Abdeckung dieser Gruppe ausgelassen: {features}.</translation>
  </message>
  <message>
   <source>A count of {count} in {field} is left out of the coverage, because its zones have no geometry or no value for {parameter}: {features}.</source>
   <translation>Eine Anzahl von {count} in {field} wird in der Abdeckung ausgelassen, weil ihre Zonen keine Geometrie oder keinen Wert für {parameter} haben: {features}.</translation>
  </message>
  <message>
   <source>A demand of {count} is left out because {table} omits its zones, so the other zones' supply per person may be too high. In the coverage, it counts as beyond every threshold.</source>
   <translation>Eine Nachfrage von {count} wird ausgelassen, weil ihre Zonen in {table} fehlen; das Angebot je Person der anderen Zonen kann daher zu hoch sein. In der Abdeckung liegt sie jenseits jeder Schwelle.</translation>
  </message>
  <message>
   <source>{parameter} is 0 in every zone, so the supply per person cannot be computed.</source>
   <translation>{parameter} ist in jeder Zone 0, daher lässt sich das Angebot je Person nicht berechnen.</translation>
  </message>
  <message>
   <source>{parameter} is 0 at every site, so there is nothing to share.</source>
   <translation>{parameter} ist an jedem Standort 0; es gibt nichts zu verteilen.</translation>
  </message>
  <message>
   <source>Some origins have several points, and all of their demand is put at one: {features}. To use every point, run Multipart to singleparts, and divide the demand among them.</source>
   <translation>Einige Startorte haben mehrere Punkte, und ihre ganze Nachfrage liegt an einem davon: {features}. Um jeden Punkt zu nutzen, führen Sie Mehr- zu einteilig aus und teilen Sie die Nachfrage unter ihnen auf.</translation>
  </message>
  <message>
   <source>Some sites have several points, and all of their supply is put at one: {features}. To use every point, run Multipart to singleparts, and divide the supply among them.</source>
   <translation>Einige Standorte haben mehrere Punkte, und ihr ganzes Angebot liegt an einem davon: {features}. Um jeden Punkt zu nutzen, führen Sie Mehr- zu einteilig aus und teilen Sie das Angebot unter ihnen auf.</translation>
  </message>
  <message>
   <source>{parameter} is {cutoff}, which is shorter than the span of {span}. So some people may have a site within the span, and yet get no share of it.</source>
   <translation>{parameter} ist {cutoff} und damit kürzer als die Reichweite von {span}. Manche Menschen können daher einen Standort in Reichweite haben und doch keinen Anteil daran erhalten.</translation>
  </message>
  <message>
   <source>{parameter} changes nothing, since no journey beyond {reach} has any weight.</source>
   <translation>{parameter} ändert nichts, da kein Weg über {reach} ein Gewicht hat.</translation>
  </message>
  <message>
   <source>The span is {span}, because most people have a site within that distance and it is not below the minimum span. Set {parameter} to choose another.</source>
   <translation>Die Reichweite beträgt {span}, weil die meisten Menschen in dieser Entfernung einen Standort haben und sie nicht unter der kleinsten Reichweite liegt. Setzen Sie {parameter}, um eine andere zu wählen.</translation>
  </message>
  <message>
   <source>The span of {span} is short for this map. Each zone's population is spread over sample points {spacing} apart, so a site's demand is approximate, and can be 0. Check the span's unit, or select the zones of a smaller area.</source>
   <translation>Die Reichweite von {span} ist für diese Karte kurz. Die Bevölkerung jeder Zone wird auf Stichpunkte im Abstand von {spacing} verteilt, daher ist die Nachfrage eines Standorts nur ungefähr und kann 0 sein. Prüfen Sie die Einheit der Reichweite, oder wählen Sie die Zonen eines kleineren Gebiets.</translation>
  </message>
  <message>
   <source>The population with no site within {span} is {beyond} of {people} ({percent}%).</source>
   <translation>Die Bevölkerung ohne Standort innerhalb von {span} beträgt {beyond} von {people} ({percent} %).</translation>
  </message>
  <message>
   <source>{message} That includes {count} with no known route to any site.</source>
   <translation>{message} Darunter sind {count} ohne bekannte Route zu einem Standort.</translation>
  </message>
  <message>
   <source>{message} That is measured from the zones' centroids. With people spread evenly over their zones, the number would be {count}.</source>
   <translation>{message} Das ist von den Schwerpunkten der Zonen aus gemessen. Bei gleichmäßig über ihre Zonen verteilten Menschen wäre die Zahl {count}.</translation>
  </message>
  <message>
   <source>The nearest site is measured from each zone's centroid. With the people spread evenly over their zones, {count} would have no site within {span}. Smaller zones, or points, narrow the difference.</source>
   <translation>Der Weg zum nächsten Standort wird vom Schwerpunkt jeder Zone aus gemessen. Wären die Menschen gleichmäßig über ihre Zonen verteilt, hätten {count} keinen Standort innerhalb von {span}. Kleinere Zonen oder Punkte verringern den Unterschied.</translation>
  </message>
  <message>
   <source>Some zones, with a total population of {count}, reach no site, so their supply per person is 0: {features}. If that is unexpected, check the span and any cutoff, roads or travel times.</source>
   <translation>Einige Zonen mit einer Bevölkerung von insgesamt {count} erreichen keinen Standort, daher ist ihr Angebot je Person 0: {features}. Ist das unerwartet, prüfen Sie die Reichweite und gegebenenfalls maximale Weglänge, Straßen oder Reisezeiten.</translation>
  </message>
  <message>
   <source>A supply of {count} is left out, because nobody reaches these sites: {features}. Check their positions, and that any roads near them join the rest.</source>
   <translation>Ein Angebot von {count} wird ausgelassen, weil niemand diese Standorte erreicht: {features}. Prüfen Sie ihre Lage und ob die Straßen in ihrer Nähe mit dem übrigen Netz verbunden sind.</translation>
  </message>
  <message>
   <source>Some sites, with a total supply of {count}, have far more supply per person than the map as a whole: {features}. If they also serve people outside the zones, add zones for those people.</source>
   <translation>Einige Standorte mit einem Angebot von insgesamt {count} haben weit mehr Angebot je Person als die Karte im Ganzen: {features}. Versorgen sie auch Menschen außerhalb der Zonen, fügen Sie Zonen für diese hinzu.</translation>
  </message>
  <message>
   <source>{percent}% of {group}</source>
   <translation>{percent} % von {group}</translation>
  </message>
  <message>
   <source>{first}; {second}</source>
   <translation>{first}; {second}</translation>
  </message>
  <message>
   <source>The share of each group with no site within {span}, highest first, is: {shares}.</source>
   <translation>Der Anteil jeder Gruppe ohne Standort innerhalb von {span} beträgt, der höchste zuerst: {shares}.</translation>
  </message>
  <message>
   <source>In {table}, some rows repeat an origin and destination, {count} in all. The shortest time is used.</source>
   <translation>In {table} wiederholen einige Zeilen Startort und Ziel, insgesamt {count}. Die kürzeste Zeit wird verwendet.</translation>
  </message>
  <message>
   <source>{table} seems to stop at {minutes} min, though longer journeys still have weight at this span. They are left out, so the sums are too low. Raise your router's time limit.</source>
   <translation>{table} scheint bei {minutes} min zu enden, obwohl längere Wege bei dieser Reichweite noch Gewicht haben. Sie fehlen, daher sind die Summen zu niedrig. Erhöhen Sie das Zeitlimit Ihres Routenplaners.</translation>
  </message>
  <message>
   <source>{table} has no journey in both directions, and return journeys are not assumed. If it is half of a matrix, add the other half.</source>
   <translation>{table} enthält keinen Weg in beiden Richtungen, und Rückwege werden nicht unterstellt. Ist es eine halbe Matrix, ergänzen Sie die andere Hälfte.</translation>
  </message>
  <message>
   <source>In {table}, {percent}% of the shorter journeys have no return, so rows seem to be missing. An absent pair is out of reach.</source>
   <translation>In {table} haben {percent} % der kürzeren Wege keinen Rückweg, es scheinen also Zeilen zu fehlen. Ein fehlendes Paar ist unerreichbar.</translation>
  </message>
  <message>
   <source>The median journey in {table} is read as {minutes} min. If the values are hours, seconds or metres, convert them to minutes first.</source>
   <translation>Der Median der Wege in {table} wird als {minutes} min gelesen. Sind die Werte Stunden, Sekunden oder Meter, rechnen Sie sie zuerst in Minuten um.</translation>
  </message>
  <message>
   <source>No row of {parameter} has a time between two known places.</source>
   <translation>Keine Zeile von {parameter} hat eine Zeit zwischen zwei bekannten Orten.</translation>
  </message>
  <message>
   <source>Travel within a zone takes 0 minutes, unless the table has a row from that zone to itself.</source>
   <translation>Ein Weg innerhalb einer Zone dauert 0 Minuten, sofern die Tabelle keine Zeile von dieser Zone zu sich selbst hat.</translation>
  </message>
  <message>
   <source>No id in {field} matches {parameter}: the table has {theirs}, and the layer {ours}. Each row must be one journey, from a zone. Check which fields hold the origin and the destination.</source>
   <translation>Keine ID in {field} passt zu {parameter}: Die Tabelle hat {theirs}, der Layer {ours}. Jede Zeile muss ein Weg von einer Zone aus sein. Prüfen Sie, welche Felder Startort und Ziel enthalten.</translation>
  </message>
  <message>
   <source>Rows whose {field} matches no zone or site in use are left out, {count} in all: {ids}.</source>
   <translation>Zeilen, deren {field} zu keiner verwendeten Zone und keinem Standort passt, werden ausgelassen, insgesamt {count}: {ids}.</translation>
  </message>
  <message>
   <source>{table} has no journey from some zones, {count} in all, so they get NULL: {features}. If a zone truly reaches nothing, give it a row with a blank time.</source>
   <translation>{table} nennt keinen Weg von einigen Zonen, insgesamt {count}, daher erhalten sie NULL: {features}. Erreicht eine Zone wirklich nichts, geben Sie ihr eine Zeile mit leerer Zeit.</translation>
  </message>
  <message>
   <source>{table} has no journey to some places, {count} in all, so no other zone reaches them: {features}.</source>
   <translation>{table} nennt keinen Weg zu einigen Orten, insgesamt {count}, daher erreicht sie keine andere Zone: {features}.</translation>
  </message>
  <message>
   <source>In {table}, some zones take 0 minutes to places that are kilometres away, so their zeros are taken to mean no route: {features}. If such a journey does exist, give it a time above 0.</source>
   <translation>In {table} brauchen einige Zonen 0 Minuten zu kilometerweit entfernten Orten, daher gelten ihre Nullen als keine Route: {features}. Gibt es einen solchen Weg doch, geben Sie ihm eine Zeit über 0.</translation>
  </message>
  <message>
   <source>In {table}, many journeys from some zones take 0 minutes, and count in full: {features}. If 0 means no route, leave those times blank.</source>
   <translation>In {table} dauern viele Wege von einigen Zonen 0 Minuten und zählen voll: {features}. Bedeutet 0 keine Route, lassen Sie diese Zeiten leer.</translation>
  </message>
  <message>
   <source>No line of {layer} is open to this mode of travel. Choose another {parameter}.</source>
   <translation>Keine Linie von {layer} ist für diese Verkehrsart offen. Ändern Sie {parameter}.</translation>
  </message>
  <message>
   <source>{layer} has none of OpenStreetMap's road classes in a field highway or fclass, so every line is taken as an ordinary street.</source>
   <translation>{layer} hat keine Straßenklassen von OpenStreetMap in einem Feld highway oder fclass, daher gilt jede Linie als gewöhnliche Straße.</translation>
  </message>
  <message>
   <source>{percent}% of the length of {layer} has no class in {field}, and is left out as rivers, railways and the like. To use such a line, give it a class, or set {parameter} to "Every line as given".</source>
   <translation>{percent} % der Länge von {layer} haben keine Klasse in {field} und werden als Flüsse, Bahnlinien und Ähnliches ausgelassen. Um eine solche Linie zu nutzen, geben Sie ihr eine Klasse, oder setzen Sie {parameter} auf „Jede Linie wie angegeben“.</translation>
  </message>
  <message>
   <source>Field {field} holds the unknown road classes {values}, which are taken as ordinary streets.</source>
   <translation>Das Feld {field} enthält die unbekannten Straßenklassen {values}, die als gewöhnliche Straßen gelten.</translation>
  </message>
  <message>
   <source>According to its road classes and access tags, {percent}% of the length of {layer} is closed to this mode of travel, and is left out. Set {parameter} to choose another mode.</source>
   <translation>Nach Straßenklassen und Zugangs-Tags sind {percent} % der Länge von {layer} für diese Verkehrsart gesperrt und werden ausgelassen. Setzen Sie {parameter}, um eine andere zu wählen.</translation>
  </message>
  <message>
   <source>The speeds that are given suggest a vehicle, but {parameter} is walking, which uses footpaths and at most {speed} km/h. For a vehicle, choose cycling or driving.</source>
   <translation>Die angegebenen Geschwindigkeiten deuten auf ein Fahrzeug, aber {parameter} ist zu Fuß, also auch auf Fußwegen und mit höchstens {speed} km/h. Wählen Sie für ein Fahrzeug Fahrrad oder Auto.</translation>
  </message>
  <message>
   <source>Roads are travelled at up to {speed} km/h. {parameter} sets another speed.</source>
   <translation>Die Straßen werden mit bis zu {speed} km/h benutzt. {parameter} setzt eine andere Geschwindigkeit.</translation>
  </message>
  <message>
   <source>{parameter} is ignored: a car goes at each road's speed limit, or at the usual speed of its class.</source>
   <translation>{parameter} wird ignoriert: Ein Auto fährt mit dem Tempolimit jeder Straße oder mit der üblichen Geschwindigkeit ihrer Klasse.</translation>
  </message>
  <message>
   <source>{percent}% of the open roads' length has no speed limit, and takes the usual speed of its class. {parameter} can give each road its own.</source>
   <translation>{percent} % der Länge der offenen Straßen haben kein Tempolimit und erhalten die übliche Geschwindigkeit ihrer Klasse. {parameter} kann jeder Straße eine eigene geben.</translation>
  </message>
  <message>
   <source>{percent}% of the open roads' length has no speed limit, and is driven at {speed} km/h. {parameter} sets another speed.</source>
   <translation>{percent} % der Länge der offenen Straßen haben kein Tempolimit und werden mit {speed} km/h befahren. {parameter} setzt eine andere Geschwindigkeit.</translation>
  </message>
  <message>
   <source>{parameter} is walking, so one-way streets are walked both ways.</source>
   <translation>{parameter} steht auf zu Fuß, daher werden Einbahnstraßen in beiden Richtungen begangen.</translation>
  </message>
  <message>
   <source>Every road is travelled at {speed} km/h.</source>
   <translation>Jede Straße wird mit {speed} km/h zurückgelegt.</translation>
  </message>
  <message>
   <source>{percent}% of the roads' length has no speed in {field}, so {speed} km/h is used, from {parameter}.</source>
   <translation>{percent} % der Straßenlänge haben keine Geschwindigkeit in {field}, daher gelten {speed} km/h aus {parameter}.</translation>
  </message>
  <message>
   <source>{message} These values are not speeds: {values}.</source>
   <translation>{message} Diese Werte sind keine Geschwindigkeiten: {values}.</translation>
  </message>
  <message>
   <source>{message} Set {parameter} to driving to give each road class its usual speed.</source>
   <translation>{message} Setzen Sie {parameter} auf Auto, damit jede Straßenklasse ihre übliche Geschwindigkeit erhält.</translation>
  </message>
  <message>
   <source>{message} That is a walking pace. For side streets by car, try 30.</source>
   <translation>{message} Das ist Gehtempo. Für Nebenstraßen mit dem Auto versuchen Sie 30.</translation>
  </message>
  <message>
   <source>Every line of {layer} is travelled, though {percent}% of their length has {values} in {field}. To leave out what is closed, choose a {parameter}.</source>
   <translation>Jede Linie von {layer} wird benutzt, obwohl {percent} % ihrer Länge {values} in {field} haben. Um Gesperrtes auszulassen, wählen Sie eine {parameter}.</translation>
  </message>
  <message>
   <source>Every line of {layer} is travelled, though {percent}% of their length has a tag such as access=no. To leave out what is closed, choose a {parameter}.</source>
   <translation>Jede Linie von {layer} wird benutzt, obwohl {percent} % ihrer Länge ein Tag wie access=no haben. Um Gesperrtes auszulassen, wählen Sie eine {parameter}.</translation>
  </message>
  <message>
   <source>{parameter} is taken as metres. For minutes, add the unit, as in 15 min.</source>
   <translation>{parameter} wird in Metern gelesen. Für Minuten geben Sie die Einheit an, etwa 15 min.</translation>
  </message>
  <message>
   <source>Journeys start at each zone's centroid, with a walk to the nearest road. Anything at that same point, such as the zone's own population, has full weight.</source>
   <translation>Die Wege beginnen im Schwerpunkt jeder Zone, mit einem Fußweg zur nächsten Straße. Alles am selben Punkt, etwa die Bevölkerung der Zone selbst, hat volles Gewicht.</translation>
  </message>
  <message>
   <source>{parameter} has no lines.</source>
   <translation>{parameter} hat keine Linien.</translation>
  </message>
  <message>
   <source>In {layer}, features with no line geometry are left out, {count} in all.</source>
   <translation>In {layer} werden Objekte ohne Liniengeometrie ausgelassen, insgesamt {count}.</translation>
  </message>
  <message>
   <source>Part of {parameter} lies too far away to be projected. Clip it to the region.</source>
   <translation>Ein Teil von {parameter} liegt zu weit weg, um projiziert zu werden. Schneiden Sie den Layer auf die Region zu.</translation>
  </message>
  <message>
   <source>{parameter} is not set, so every road is driven both ways.</source>
   <translation>{parameter} ist nicht gesetzt; daher wird jede Straße in beiden Richtungen befahren.</translation>
  </message>
  <message>
   <source>Some lines of {layer} cross at different levels, according to their Z values or their layer, bridge and tunnel tags. They are not joined at those shared vertices, {count} in all. To join them, drop the Z values or those fields.</source>
   <translation>Einige Linien von {layer} kreuzen sich laut ihren Z-Werten oder den Tags layer, bridge und tunnel auf verschiedenen Ebenen. An diesen gemeinsamen Stützpunkten, insgesamt {count}, werden sie nicht verbunden. Um sie zu verbinden, entfernen Sie die Z-Werte oder diese Felder.</translation>
  </message>
  <message>
   <source>The lines of {layer} mostly meet without sharing a vertex, so nobody can turn there, and far too little is in reach. Run Snap geometries to layer (native:snapgeometries) with a tolerance of up to a metre, and then Split with lines (native:splitwithlines). In each, choose the roads as both layers.</source>
   <translation>Die Linien von {layer} treffen sich meist ohne gemeinsamen Stützpunkt; dort kann niemand abbiegen, und viel zu wenig ist erreichbar. Führen Sie Geometrien auf Layer einrasten (native:snapgeometries) mit höchstens einem Meter Toleranz aus, dann Mit Linien teilen (native:splitwithlines). Wählen Sie jeweils die Straßen als beide Layer.</translation>
  </message>
  <message>
   <source>{percent}% of the length of {layer} lies in small pieces that join no other road. They are ignored where a larger network is near.</source>
   <translation>{percent} % der Länge von {layer} liegen in kleinen Stücken ohne Verbindung zu anderen Straßen. Sie werden ignoriert, wo ein größeres Netz in der Nähe ist.</translation>
  </message>
  <message>
   <source>In {layer}, some places lie far from any road, up to {distance}. The walk to the road is added to their journeys: {features}. Check that the roads cover the whole area.</source>
   <translation>In {layer} liegen einige Orte weit von jeder Straße, bis zu {distance}. Der Fußweg zur Straße wird zu ihren Wegen addiert: {features}. Prüfen Sie, ob die Straßen das ganze Gebiet abdecken.</translation>
  </message>
  <message>
   <source>The numbers in {field} are taken as km/h, though its name suggests another unit. Convert them first: 1 mph is 1.609 km/h. Text such as 30 mph is read too.</source>
   <translation>Die Zahlen in {field} gelten als km/h, obwohl der Name auf eine andere Einheit deutet. Rechnen Sie sie zuerst um: 1 mph sind 1,609 km/h. Text wie 30 mph wird ebenfalls gelesen.</translation>
  </message>
  <message>
   <source>Field {field} holds unknown directions, which are read as two-way: {values}. For one-way, write yes, or -1 if it is against the line's direction.</source>
   <translation>Das Feld {field} enthält unbekannte Richtungen, die als beidseitig befahrbar gelesen werden: {values}. Für Einbahnstraßen schreiben Sie yes, oder -1 entgegen der Linienrichtung.</translation>
  </message>
  <message>
   <source>In {field}, F is read as one-way along the line and T as one-way against it. If they mean false and true, replace them with no and yes.</source>
   <translation>In {field} wird F als Einbahn in Linienrichtung und T als Einbahn in Gegenrichtung gelesen. Bedeuten sie falsch und wahr, ersetzen Sie sie durch no und yes.</translation>
  </message>
  <message>
   <source>In {field}, N is taken as two-way, on {percent}% of the roads' length. If it means closed in both directions, filter those lines out.</source>
   <translation>In {field} gilt N als in beiden Richtungen offen, auf {percent} % der Straßenlänge. Bedeutet es in beiden Richtungen gesperrt, filtern Sie diese Linien heraus.</translation>
  </message>
  <message>
   <source>Field {field} holds {codes}, so its N is taken as closed in both directions, on {percent}% of the roads' length. For two-way, write B instead.</source>
   <translation>Das Feld {field} enthält {codes}, daher gilt sein N als in beiden Richtungen gesperrt, auf {percent} % der Straßenlänge. Für beide Richtungen offen schreiben Sie stattdessen B.</translation>
  </message>
  <message>
   <source>The roads have no length.</source>
   <translation>Die Straßen haben keine Länge.</translation>
  </message>
  <message>
   <source>{parameter} is not set, so it is taken as {minutes} min.</source>
   <translation>{parameter} ist nicht gesetzt und gilt daher als {minutes} min.</translation>
  </message>
  <message>
   <source>{parameter} is so long that the run would take about {minutes} minutes. Use at most {fitting} with this distance decay function, or {circular} with the circular one.</source>
   <translation>{parameter} ist so groß, dass der Lauf etwa {minutes} Minuten dauern würde. Verwenden Sie höchstens {fitting} mit dieser Distanzabnahmefunktion oder {circular} mit der Kreisfunktion.</translation>
  </message>
  <message>
   <source>Load Isopleth's sample layers</source>
   <translation>Beispiellayer von Isopleth laden</translation>
  </message>
  <message>
   <source>Manual</source>
   <translation>Handbuch</translation>
  </message>
  <message>
   <source>Give the selected layers one scale</source>
   <translation>Den gewählten Layern eine gemeinsame Skala geben</translation>
  </message>
 </context>
</TS>

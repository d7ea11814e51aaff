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
   <source>Finds who is far from the nearest site, and shares doctors, school places or jobs among all who can reach them.</source>
   <translation>Ermittelt, wer weit vom nächsten Standort wohnt, und verteilt Ärzte, Schulplätze oder Stellen auf alle, die sie erreichen können.</translation>
  </message>
  <message>
   <source>A clinic is of less use if many others can reach it too. Each site's supply is shared among the people around it, and each zone adds up its shares. The map is red where people are short, and hatched where they have no site within the span.</source>
   <translation>Eine Praxis nützt weniger, wenn auch viele andere sie erreichen. Das Angebot jedes Standorts wird auf die Menschen im Umkreis verteilt, und jede Zone summiert ihre Anteile. Die Karte ist rot, wo Menschen unterversorgt sind, und schraffiert, wo sie keinen Standort in Reichweite haben.</translation>
  </message>
  <message>
   <source>People go in a straight line, along your roads, or by a table of travel times.</source>
   <translation>Die Wege folgen der Luftlinie, Ihren Straßen oder einer Tabelle von Reisezeiten.</translation>
  </message>
  <message>
   <source>The people with no site within it are counted. A site this far away counts half; for a disc, it is the radius. Write 2 km; or with roads or a table, 15 min. If not set, 15 min, or a distance within which most people have a site.</source>
   <translation>Gezählt werden die Menschen ohne Standort in dieser Reichweite. Ein so weit entfernter Standort zählt halb; bei einer Kreisscheibe ist sie der Radius. Schreiben Sie 2 km, oder mit Straßen oder Tabelle 15 min. Ohne Angabe 15 min oder eine Entfernung, in der die meisten einen Standort haben.</translation>
  </message>
  <message>
   <source>Where people live: polygons, or points such as addresses, in any CRS.</source>
   <translation>Wo die Menschen wohnen: Polygone oder Punkte wie Adressen, in beliebigem KBS.</translation>
  </message>
  <message>
   <source>A journey that is longer than this has no weight in the supply per person. Write it like the span, such as 30 min or 5 km. The nearest site is found however far it is.</source>
   <translation>Ein längerer Weg hat im Angebot je Person kein Gewicht. Schreiben Sie den Wert wie die Reichweite, etwa 30 min oder 5 km. Der nächste Standort wird in jeder Entfernung gefunden.</translation>
  </message>
  <message>
   <source>Further counts, such as children, for which the coverage is given too.</source>
   <translation>Weitere Anzahlen, etwa Kinder, für die ebenfalls die Abdeckung angegeben wird.</translation>
  </message>
  <message>
   <source>Points, or polygons such as the zones themselves.</source>
   <translation>Punkte oder Polygone, etwa die Zonen selbst.</translation>
  </message>
  <message>
   <source>Such as doctors, places or jobs. If not set, each site counts 1. A feature with 0 is no site.</source>
   <translation>Etwa Ärzte, Plätze oder Stellen. Ohne Angabe zählt jeder Standort 1. Ein Objekt mit 0 ist kein Standort.</translation>
  </message>
  <message>
   <source>For nearest_id, and as a table of times has it. If not set, a table is matched by the same field as for the zones, and otherwise a name, an id or the feature id serves.</source>
   <translation>Für nearest_id, und so, wie es in einer Reisezeittabelle steht. Ohne Angabe wird eine Tabelle über dasselbe Feld wie bei den Zonen zugeordnet; sonst dient ein Name, eine ID oder die Objekt-ID.</translation>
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
   <source>Groups</source>
   <translation>Gruppen</translation>
  </message>
  <message>
   <source>Id of the sites</source>
   <translation>Kennung der Standorte</translation>
  </message>
  <message>
   <source>The zones, with their nearest site and their share of the supply per person.</source>
   <translation>Die Zonen mit ihrem nächsten Standort und ihrem Anteil am Angebot je Person.</translation>
  </message>
  <message>
   <source>Demand on each site</source>
   <translation>Nachfrage je Standort</translation>
  </message>
  <message>
   <source>The sites, with the people who reach each, and its supply for each of them.</source>
   <translation>Die Standorte mit den Menschen, die sie erreichen, und ihrem Angebot je Person.</translation>
  </message>
  <message>
   <source>Coverage</source>
   <translation>Abdeckung</translation>
  </message>
  <message>
   <source>The people, and their share, with a site within the span and other thresholds.</source>
   <translation>Zahl und Anteil der Menschen mit einem Standort innerhalb der Reichweite und weiterer Schwellen.</translation>
  </message>
  <message>
   <source>Who is beyond the span, with the maps, the coverage and the method.</source>
   <translation>Wer außerhalb der Reichweite wohnt, mit den Karten, der Abdeckung und der Methode.</translation>
  </message>
  <message>
   <source>People who get no share of any site, even beyond the span</source>
   <translation>Menschen ohne Anteil an irgendeinem Standort, auch jenseits der Reichweite</translation>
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
   <source>Over the whole map, the supply of {supply} is {ratio}.</source>
   <translation>Über die ganze Karte entspricht das Angebot von {supply} einem Wert von {ratio}.</translation>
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
   <source>{supply} per person; {count} people beyond {span}</source>
   <translation>{supply} je Person; {count} Menschen weiter als {span} entfernt</translation>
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
   <source>If all journeys were 10% shorter, {fewer} people would be beyond {span}; if 10% longer, {more}.</source>
   <translation>Wären alle Wege 10 % kürzer, wären {fewer} Menschen weiter als {span} entfernt; wären sie 10 % länger, {more}.</translation>
  </message>
  <message>
   <source>Nearest site (nearest); {count} people beyond {span}</source>
   <translation>Nächster Standort (nearest); {count} Menschen weiter als {span} entfernt</translation>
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
   <source>Their supply was the field {field}, and those with none were ignored.</source>
   <translation>Ihr Angebot war das Feld {field}; Standorte ohne Angebot wurden ignoriert.</translation>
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
   <source>Cars went at each road's speed limit or usual speed, with no traffic.</source>
   <translation>Autos fuhren auf jeder Straße mit der zulässigen oder üblichen Geschwindigkeit, ohne Verkehr.</translation>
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
   <source>For this, each zone's people were spread evenly over it.</source>
   <translation>Dazu wurden die Menschen jeder Zone gleichmäßig über sie verteilt.</translation>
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
   <source>Field {field} is blank or repeated at some sites, so nearest_id does not always lead to one site.</source>
   <translation>Das Feld {field} ist bei einigen Standorten leer oder mehrfach vergeben, daher führt nearest_id nicht immer zu genau einem Standort.</translation>
  </message>
  <message>
   <source>{span} (usual)</source>
   <translation>{span} (üblich)</translation>
  </message>
  <message>
   <source>no share of any site</source>
   <translation>kein Anteil an einem Standort</translation>
  </message>
  <message>
   <source>no data</source>
   <translation>keine Daten</translation>
  </message>
  <message>
   <source>no site within {span}: {count} people</source>
   <translation>kein Standort innerhalb von {span}: {count} Menschen</translation>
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
   <source>Makes a surface that keeps every count, with a measure of its uncertainty.</source>
   <translation>Erzeugt eine Oberfläche, die jede Anzahl erhält, mit einem Maß für ihre Unsicherheit.</translation>
  </message>
  <message>
   <source>Choose a layer and a count; the variogram is fitted from the zones (Yoo, Kyriakidis and Tobler, 2010). Simulations are other surfaces that would fit the same counts equally well.</source>
   <translation>Wählen Sie einen Layer und eine Anzahl; das Variogramm wird anhand der Zonen angepasst (Yoo, Kyriakidis und Tobler, 2010). Simulationen sind andere Oberflächen, die ebenso gut zu denselben Anzahlen passen würden.</translation>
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
   <source>Zero density suits a study area surrounded by water or empty land.</source>
   <translation>Dichte null eignet sich für ein Untersuchungsgebiet, das von Wasser oder unbewohntem Land umgeben ist.</translation>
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
   <source>Each is a band of the simulations raster, and keeps every zone's count.</source>
   <translation>Jede ist ein Kanal des Simulationsrasters und erhält die Anzahl jeder Zone.</translation>
  </message>
  <message>
   <source>How far each cell's value may be from the truth, in the output's units. For the uncertainty of a sum of cells, use simulations.</source>
   <translation>Wie weit der Wert jeder Zelle von der Wahrheit abweichen kann, in den Einheiten der Ausgabe. Für die Unsicherheit einer Summe von Zellen dienen Simulationen.</translation>
  </message>
  <message>
   <source>Simulations</source>
   <translation>Simulationen</translation>
  </message>
  <message>
   <source>A band for each simulation. Made only if their number is above 0.</source>
   <translation>Ein Kanal je Simulation. Wird nur erzeugt, wenn ihre Anzahl größer als 0 ist.</translation>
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
   <source>A density in the output's units, and not a count of people at the point. With averages, a value in their units.</source>
   <translation>Eine Dichte in den Einheiten der Ausgabe, keine Anzahl von Personen am Punkt. Bei Mittelwerten ein Wert in deren Einheiten.</translation>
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
   <source>Logarithmic suits densities that differ many times over, as populations do. The sill and the nugget are then of the natural logarithm. Linear is the paper's method.</source>
   <translation>Logarithmisch passt zu Dichten, die sich um ein Vielfaches unterscheiden, wie bei Bevölkerungen. Schwellenwert und Nugget gelten dann für den natürlichen Logarithmus. Linear ist die Methode des Artikels.</translation>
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
   <source>A negative value has no logarithm, so {parameter} makes the scale linear.</source>
   <translation>Ein negativer Wert hat keinen Logarithmus, daher macht {parameter} die Skala linear.</translation>
  </message>
  <message>
   <source>Some values are negative and have no logarithm, so the scale is linear.</source>
   <translation>Einige Werte sind negativ und haben keinen Logarithmus, daher ist die Skala linear.</translation>
  </message>
  <message>
   <source>Every figure here is of the natural logarithm of the level.</source>
   <translation>Alle Zahlen hier beziehen sich auf den natürlichen Logarithmus des Niveaus.</translation>
  </message>
  <message>
   <source>Every figure here is of the natural logarithm of the density.</source>
   <translation>Alle Zahlen hier beziehen sich auf den natürlichen Logarithmus der Dichte.</translation>
  </message>
  <message>
   <source>The density is taken per unit of weight.</source>
   <translation>Die Dichte gilt je Gewichtseinheit.</translation>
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
   <source>Resizes zones to their counts, and reads a smooth density from the stretching.</source>
   <translation>Skaliert Zonen nach ihren Anzahlen und leitet aus der Dehnung eine glatte Dichte ab.</translation>
  </message>
  <message>
   <source>The map flows until every zone's area is in proportion to its count. How far each place was stretched is its density (Gastner, Miaji and Singhania, 2022). The surface keeps every count, and is above zero wherever the count is.</source>
   <translation>Die Karte verformt sich, bis die Fläche jeder Zone proportional zu ihrer Anzahl ist. Wie stark ein Ort gedehnt wurde, ergibt seine Dichte (Gastner, Miaji und Singhania, 2022). Die Oberfläche erhält jede Anzahl und ist überall größer als null, wo es die Anzahl ist.</translation>
  </message>
  <message>
   <source>Another layer, such as cities or rivers, can be carried along, so that the cartogram can be labelled and read.</source>
   <translation>Ein weiterer Layer, etwa Städte oder Flüsse, kann mitgeführt werden, damit sich das Kartogramm beschriften und lesen lässt.</translation>
  </message>
  <message>
   <source>Layer to carry along</source>
   <translation>Mitzuführender Layer</translation>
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
   <source>The flow stops when every zone is this close to its target area.</source>
   <translation>Die Verformung endet, wenn jede Zone so nah an ihrer Zielfläche liegt.</translation>
  </message>
  <message>
   <source>Refine with Tobler's smoothing</source>
   <translation>Mit Toblers Glättung verfeinern</translation>
  </message>
  <message>
   <source>Goes on from the cartogram's density to the pycnophylactic surface.</source>
   <translation>Rechnet von der Dichte des Kartogramms weiter zur pyknophylaktischen Oberfläche.</translation>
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
   <source>A square grid after the flow, which shows the stretching.</source>
   <translation>Ein quadratisches Gitter nach der Verformung, das die Dehnung zeigt.</translation>
  </message>
  <message>
   <source>Carried layer</source>
   <translation>Mitgeführter Layer</translation>
  </message>
  <message>
   <source>The layer to carry along, as it lies on the cartogram.</source>
   <translation>Der mitzuführende Layer, wie er auf dem Kartogramm liegt.</translation>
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
   <source>In {layer}, some shapes have no size or no place on this map, or are not of the same kind as the others. They keep their rows, with no geometry: {features}.</source>
   <translation>In {layer} haben einige Geometrien keine Ausdehnung oder keinen Platz auf dieser Karte oder sind von anderer Art als die übrigen. Sie behalten ihre Zeilen, ohne Geometrie: {features}.</translation>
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
   <source>Compares two counts on different zones, and shows where the change is clear.</source>
   <translation>Vergleicht zwei Anzahlen auf verschiedenen Zonen und zeigt, wo die Veränderung eindeutig ist.</translation>
  </message>
  <message>
   <source>Where the zones differ, both dates are fitted together, because each shows where people live within the other's zones. The 90% interval allows for that interpolation, and for any margins of error.</source>
   <translation>Wo sich die Zonen unterscheiden, werden beide Zeitpunkte gemeinsam geschätzt, denn jeder zeigt, wo in den Zonen des anderen Menschen wohnen. Das 90-%-Intervall berücksichtigt diese Interpolation und etwaige Fehlermargen.</translation>
  </message>
  <message>
   <source>The field 'clear' is 1 for a rise and -1 for a fall that are clear at a false discovery rate of 10%. The map fades every other change.</source>
   <translation>Das Feld 'clear' ist 1 für eine Zunahme und -1 für eine Abnahme, die bei einer Falscherkennungsrate von 10 % eindeutig sind. Die Karte zeigt jede andere Veränderung blass.</translation>
  </message>
  <message>
   <source>The surface shows growth around each place, at a span that both zonings support.</source>
   <translation>Die Oberfläche zeigt das Wachstum um jeden Ort, bei einer Reichweite, die beide Zoneneinteilungen erlauben.</translation>
  </message>
  <message>
   <source>A total for each zone, such as people.</source>
   <translation>Eine Summe je Zone, etwa Einwohner.</translation>
  </message>
  <message>
   <source>For the annual rate. If not set, there is none.</source>
   <translation>Für die jährliche Rate. Ohne Angabe gibt es keine.</translation>
  </message>
  <message>
   <source>The polygons to compare on. If not set, the later zones.</source>
   <translation>Die Polygone für den Vergleich. Ohne Angabe die späteren Zonen.</translation>
  </message>
  <message>
   <source>A survey's 90% margin of error for that count.</source>
   <translation>Die 90-%-Fehlermarge einer Erhebung für diese Anzahl.</translation>
  </message>
  <message>
   <source>For the surface: the distance at which a place counts half. If not set, one that both sets of zones support.</source>
   <translation>Für die Oberfläche: die Entfernung, bei der ein Ort halb zählt. Ohne Angabe eine, die beide Zoneneinteilungen erlauben.</translation>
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
   <source>In any CRS.</source>
   <translation>In beliebigem KBS.</translation>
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
   <source>They may be the same layer.</source>
   <translation>Es darf derselbe Layer sein.</translation>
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
   <source>Growth of the potential</source>
   <translation>Wachstum des Potenzials</translation>
  </message>
  <message>
   <source>In percent a year; or in all, if the years are not set.</source>
   <translation>In Prozent pro Jahr; oder insgesamt, wenn die Jahre fehlen.</translation>
  </message>
  <message>
   <source>A page with the answer, the map, the largest changes and the method.</source>
   <translation>Eine Seite mit der Antwort, der Karte, den größten Veränderungen und der Methode.</translation>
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
   <source>It rose in {rises} and fell in {falls}, by exact counts.</source>
   <translation>Nach exakten Zählungen stieg sie in {rises} und sank in {falls}.</translation>
  </message>
  <message>
   <source>It clearly rose in {rises} and clearly fell in {falls}, at a false discovery rate of 10%. Any other change is within the uncertainty.</source>
   <translation>Bei einer Falscherkennungsrate von 10 % stieg sie klar in {rises} und sank klar in {falls}. Jede andere Veränderung liegt innerhalb der Unsicherheit.</translation>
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
   <source>Measures which method splits counts best, on zones where you know the answer.</source>
   <translation>Misst, welche Methode Anzahlen am besten aufteilt, an Zonen, für die Sie das Ergebnis kennen.</translation>
  </message>
  <message>
   <source>Fine zones are merged by a group field, such as counties into states. Every method splits the groups' totals back, and is scored against the true counts.</source>
   <translation>Kleine Zonen werden nach einem Gruppenfeld zusammengefasst, etwa Kreise zu Ländern. Jede Methode teilt die Gruppensummen wieder auf und wird an den wahren Anzahlen bewertet.</translation>
  </message>
  <message>
   <source>Smoothing can lose to plain area weighting. With a weights raster, each method is scored with and without it. With land cover or other layers, the dasymetric surface is scored too.</source>
   <translation>Glättung kann der einfachen Flächengewichtung unterlegen sein. Mit einem Gewichtsraster wird jede Methode mit und ohne dieses bewertet. Mit Landbedeckung oder anderen Layern wird auch die dasymetrische Oberfläche bewertet.</translation>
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
   <source>A row for each method: the percentage misplaced, and errors per zone.</source>
   <translation>Eine Zeile je Methode: der falsch zugeordnete Prozentsatz und die Fehler je Zone.</translation>
  </message>
  <message>
   <source>A page with a chart, and a sentence on which method did best.</source>
   <translation>Eine Seite mit einem Diagramm und einem Satz dazu, welche Methode am besten abschnitt.</translation>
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
   <source>No two zones share a value of {field}, so there is nothing to split back.</source>
   <translation>Keine zwei Zonen haben denselben Wert in {field}, daher gibt es nichts aufzuteilen.</translation>
  </message>
  <message>
   <source>Every count in {field} is 0, so there is nothing to misplace.</source>
   <translation>Jede Anzahl in {field} ist 0, daher kann nichts falsch zugeordnet werden.</translation>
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
   <source>{zones} zones were merged by {field} into {groups} groups, whose totals each method then split back. Misplaced is half the summed absolute error, as a share of the total. The other two errors are counts per zone.</source>
   <translation>{zones} Zonen wurden nach {field} zu {groups} Gruppen zusammengefasst, deren Summen jede Methode dann wieder aufteilte. Falsch zugeordnet ist die halbe Summe der absoluten Fehler als Anteil an der Gesamtsumme. Die beiden anderen Fehler sind Anzahlen je Zone.</translation>
  </message>
  <message>
   <source>Dasymetric surface</source>
   <translation>Dasymetrische Oberfläche</translation>
  </message>
  <message>
   <source>density,population,census,dasymetric,land cover,buildings,disaggregate,raster,best estimate,downscale,population grid</source>
   <translation>Dichte,Bevölkerung,Zensus,dasymetrisch,Landbedeckung,Gebäude,disaggregieren,Raster,beste Schätzung,Downscaling,Bevölkerungsraster</translation>
  </message>
  <message>
   <source>Estimates where people live, and adds back up to every zone's count.</source>
   <translation>Schätzt, wo die Menschen leben, und ergibt in der Summe wieder die Anzahl jeder Zone.</translation>
  </message>
  <message>
   <source>Choose a polygon layer and a field of counts. Within each zone, more people are put on the side that faces dense neighbours.</source>
   <translation>Wählen Sie einen Polygonlayer und ein Feld mit Anzahlen. In jeder Zone kommen mehr Menschen auf die Seite, die dichten Nachbarn zugewandt ist.</translation>
  </message>
  <message>
   <source>Land cover or buildings usually give a far better result, and other layers may help. How density depends on them is learned from the zones' own counts, and a layer that tells nothing is left out.</source>
   <translation>Landbedeckung oder Gebäude ergeben meist ein weit besseres Ergebnis, und andere Layer können helfen. Wie die Dichte von ihnen abhängt, wird aus den Anzahlen der Zonen gelernt; ein Layer ohne Aussagekraft bleibt unberücksichtigt.</translation>
  </message>
  <message>
   <source>Cell size</source>
   <translation>Zellengröße</translation>
  </message>
  <message>
   <source>In metres, whatever the layer's units. If not set, a round size that follows the other layers and the small zones, as far as a minute or so allows.</source>
   <translation>In Metern, unabhängig von den Einheiten des Layers. Ohne Angabe eine runde Größe, die den weiteren Layern und den kleinen Zonen folgt, soweit etwa eine Minute reicht.</translation>
  </message>
  <message>
   <source>Learned weights</source>
   <translation>Gelernte Gewichte</translation>
  </message>
  <message>
   <source>A raster with a mean of 1, to give as weights to other algorithms.</source>
   <translation>Ein Raster mit dem Mittelwert 1, als Gewichte für andere Algorithmen.</translation>
  </message>
  <message>
   <source>What was learned</source>
   <translation>Was gelernt wurde</translation>
  </message>
  <message>
   <source>Each class's relative density with its 90% interval, and each layer's gain.</source>
   <translation>Die relative Dichte jeder Klasse mit ihrem 90%-Intervall und der Gewinn jedes Layers.</translation>
  </message>
  <message>
   <source>A page with the map, the densest zones, the method and what each layer added.</source>
   <translation>Eine Seite mit der Karte, den dichtesten Zonen, der Methode und dem Beitrag jedes Layers.</translation>
  </message>
  <message>
   <source>Weights learned from {field}</source>
   <translation>Aus {field} gelernte Gewichte</translation>
  </message>
  <message>
   <source>What was learned from {field}</source>
   <translation>Was aus {field} gelernt wurde</translation>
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
   <source>The surface spreads {count} in {field} over {area} km², in {zones} zones.</source>
   <translation>Die Oberfläche verteilt {count} in {field} auf {area} km², in {zones} Zonen.</translation>
  </message>
  <message>
   <source>Half of them are on the densest {percent}% of the land.</source>
   <translation>Die Hälfte davon entfällt auf die dichtesten {percent} % der Fläche.</translation>
  </message>
  <message>
   <source>This much of the count</source>
   <translation>Dieser Teil der Anzahl</translation>
  </message>
  <message>
   <source>lies on this much of the land</source>
   <translation>liegt auf diesem Teil der Fläche</translation>
  </message>
  <message>
   <source>Concentration</source>
   <translation>Konzentration</translation>
  </message>
  <message>
   <source>at no less than this per km²</source>
   <translation>bei mindestens so viel pro km²</translation>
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
   <source>The wider the line, the larger the step. The relative difference is the absolute one over the mean size of the two values, so it runs from 0 to 2. Borders with tiny gaps or overlaps are found too.</source>
   <translation>Je breiter die Linie, desto größer der Sprung. Die relative Differenz ist die absolute geteilt durch den mittleren Betrag der beiden Werte und reicht daher von 0 bis 2. Auch Grenzen mit winzigen Lücken oder Überlappungen werden gefunden.</translation>
  </message>
  <message>
   <source>In metres: outlines this close are one border. If not set, half a percent of the median zone's width.</source>
   <translation>In Metern: So nahe Umrisse gelten als eine Grenze. Ohne Angabe ein halbes Prozent der Breite der Medianzone.</translation>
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
   <source>A line for each two neighbours.</source>
   <translation>Eine Linie je Nachbarpaar.</translation>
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
   <source>Scatters dots inside each zone, thicker where a smooth surface is higher.</source>
   <translation>Streut Punkte in jede Zone, dichter dort, wo eine glatte Oberfläche höher ist.</translation>
  </message>
  <message>
   <source>Each zone gets its count divided by the dot value, rounded. With several fields, each is a category with its own colour and its own surface.</source>
   <translation>Jede Zone erhält ihre Anzahl geteilt durch den Punktwert, gerundet. Bei mehreren Feldern ist jedes eine Kategorie mit eigener Farbe und eigener Oberfläche.</translation>
  </message>
  <message>
   <source>The dots are random. They show density, never where anyone lives.</source>
   <translation>Die Punkte sind zufällig. Sie zeigen die Dichte, niemals, wo jemand wohnt.</translation>
  </message>
  <message>
   <source>The surface that the dots follow, unless a raster is given.</source>
   <translation>Die Oberfläche, der die Punkte folgen, sofern kein Raster angegeben ist.</translation>
  </message>
  <message>
   <source>Counts</source>
   <translation>Anzahlen</translation>
  </message>
  <message>
   <source>A field for each category of dots.</source>
   <translation>Ein Feld je Punktkategorie.</translation>
  </message>
  <message>
   <source>Count per dot</source>
   <translation>Anzahl je Punkt</translation>
  </message>
  <message>
   <source>If not set, a round value that gives at most 40,000 dots.</source>
   <translation>Ohne Angabe ein runder Wert, der höchstens 40.000 Punkte ergibt.</translation>
  </message>
  <message>
   <source>Surface</source>
   <translation>Oberfläche</translation>
  </message>
  <message>
   <source>A raster that the dots follow within each zone. If not set, each field's own surface, by the chosen method.</source>
   <translation>Ein Raster, dem die Punkte innerhalb jeder Zone folgen. Ohne Angabe die Oberfläche des jeweiligen Feldes nach der gewählten Methode.</translation>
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
   <source>The dots follow {parameter}, so land cover and the like are not used.</source>
   <translation>Die Punkte folgen {parameter}, daher werden Landbedeckung und Ähnliches nicht verwendet.</translation>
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
   <source>Any raster of numbers.</source>
   <translation>Ein beliebiges numerisches Raster.</translation>
  </message>
  <message>
   <source>Number of classes</source>
   <translation>Anzahl der Klassen</translation>
  </message>
  <message>
   <source>For automatic breaks, which are round and follow the skew of the values.</source>
   <translation>Für automatische Klassengrenzen, die rund sind und der Schiefe der Werte folgen.</translation>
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
   <source>Polygons to clip the bands to. Areas and counts are of what is left.</source>
   <translation>Polygone, auf die die Bänder zugeschnitten werden. Flächen und Anzahlen beziehen sich auf den verbleibenden Teil.</translation>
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
   <source>Puts a census table on its zones, and accounts for every row.</source>
   <translation>Bringt eine Zensustabelle auf ihre Zonen und legt über jede Zeile Rechenschaft ab.</translation>
  </message>
  <message>
   <source>Give the table as it was published. Titles, labels, totals and notes are set aside, and ids match despite lost zeros, letter case, spaces or a prefix.</source>
   <translation>Geben Sie die Tabelle so an, wie sie veröffentlicht wurde. Titel, Beschriftungen, Summen und Fußnoten werden beiseitegelegt, und Kennungen passen trotz verlorener Nullen, Groß- und Kleinschreibung, Leerzeichen oder Präfix.</translation>
  </message>
  <message>
   <source>Polygons that share an id become one zone. Zones and rows that find no partner are listed, with the count that they hold.</source>
   <translation>Polygone mit derselben Kennung werden eine Zone. Zonen und Zeilen ohne Gegenstück werden mit ihrer Anzahl aufgelistet.</translation>
  </message>
  <message>
   <source>For a long table, with a row for each zone and year or group. Each gets its own fields, such as people_2020.</source>
   <translation>Für eine lange Tabelle mit einer Zeile je Zone und Jahr oder Gruppe. Jede erhält eigene Felder, etwa people_2020.</translation>
  </message>
  <message>
   <source>Find it</source>
   <translation>Erkennen</translation>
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
   <source>For a table whose numbers could be read either way, such as 1.234.</source>
   <translation>Für eine Tabelle, deren Zahlen zweideutig sind, etwa 1.234.</translation>
  </message>
  <message>
   <source>For ids in two columns, such as state and county. It follows the first.</source>
   <translation>Für Kennungen in zwei Spalten, etwa Land und Kreis. Sie wird an die erste angehängt.</translation>
  </message>
  <message>
   <source>Marks that mean exactly 0, such as the dash of Destatis and IBGE: -</source>
   <translation>Zeichen, die genau 0 bedeuten, etwa der Strich bei Destatis und IBGE: -</translation>
  </message>
  <message>
   <source>A CSV file, a sheet or any layer.</source>
   <translation>Eine CSV-Datei, ein Tabellenblatt oder ein beliebiger Layer.</translation>
  </message>
  <message>
   <source>Fields to join</source>
   <translation>Zu verknüpfende Felder</translation>
  </message>
  <message>
   <source>If not set, all.</source>
   <translation>Ohne Angabe alle.</translation>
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
   <source>Every zone, with its row.</source>
   <translation>Jede Zone mit ihrer Zeile.</translation>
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
   <source>Zones that have a row</source>
   <translation>Zonen mit einer Zeile</translation>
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
   <source>It is kept as text. To settle it, set {parameter}.</source>
   <translation>Es bleibt Text. Um das zu entscheiden, setzen Sie {parameter}.</translation>
  </message>
  <message>
   <source>It is kept as text. If that value is missing, list it in {parameter}.</source>
   <translation>Es bleibt Text. Wenn dieser Wert für fehlend steht, tragen Sie ihn in {parameter} ein.</translation>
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
   <source>{table} has several rows for one zone: {rows}. In all, {count} zones have. If they are years or groups, choose the fields that tell them apart in {parameter}.</source>
   <translation>{table} hat mehrere Zeilen für eine Zone: {rows}. Das betrifft insgesamt {count} Zonen. Sind es Jahre oder Gruppen, wählen Sie in {parameter} die Felder, die sie unterscheiden.</translation>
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
   <source>Each field is summed around each zone, at every span; span 0 is the zone alone. Your expression turns those sums into an index, such as growth or a ratio.</source>
   <translation>Jedes Feld wird um jede Zone herum summiert, für jede Reichweite; Reichweite 0 ist die Zone allein. Ihr Ausdruck macht aus diesen Summen einen Index, etwa ein Wachstum oder ein Verhältnis.</translation>
  </message>
  <message>
   <source>A finding that holds at only one span says more about the zones than the people.</source>
   <translation>Ein Befund, der nur bei einer Reichweite gilt, sagt mehr über die Zonen als über die Menschen.</translation>
  </message>
  <message>
   <source>With roads or a table of times, a neighbourhood is what people can reach.</source>
   <translation>Mit Straßen oder einer Tabelle der Zeiten ist die Nachbarschaft das, was man erreichen kann.</translation>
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
   <source>The population. If set, the correlations are between shares of it. If not, they are between densities, which mostly measure population.</source>
   <translation>Die Bevölkerung. Wenn gesetzt, werden Anteile an ihr korreliert; sonst Dichten, die vor allem die Bevölkerung messen.</translation>
  </message>
  <message>
   <source>Rates or averages (intensive variables), such as altitude or income, which must not be summed. They are weighted by the denominator, or else by area.</source>
   <translation>Raten oder Mittelwerte (intensive Größen), etwa Höhe oder Einkommen, die nicht summiert werden dürfen. Sie werden mit dem Nenner gewichtet, sonst mit der Fläche.</translation>
  </message>
  <message>
   <source>With roads or a table, write minutes as 10 min. If not set, 1, 2, 4 and 8 times the minimum span; or by travel, 5, 10 and 15 min.</source>
   <translation>Mit Straßen oder Tabelle schreiben Sie Minuten als 10 min. Sonst das 1-, 2-, 4- und 8-Fache der kleinsten Reichweite, oder bei Reisezeiten 5, 10 und 15 min.</translation>
  </message>
  <message>
   <source>Counts the zones, and their people, whose index is below this.</source>
   <translation>Zählt die Zonen, deren Index unter diesem Wert liegt, und ihre Bevölkerung.</translation>
  </message>
  <message>
   <source>The first one stands for the people.</source>
   <translation>Die erste steht für die Bevölkerung.</translation>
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
   <source>The index, a column a span.</source>
   <translation>Der Index, eine Spalte je Reichweite.</translation>
  </message>
  <message>
   <source>Table by scale</source>
   <translation>Tabelle nach Maßstabsebene</translation>
  </message>
  <message>
   <source>For each span, the range of the index, the correlations, and what lies under the threshold.</source>
   <translation>Für jede Reichweite die Spanne des Index, die Korrelationen und was unter dem Schwellenwert liegt.</translation>
  </message>
  <message>
   <source>A page with that table as charts.</source>
   <translation>Eine Seite mit dieser Tabelle in Diagrammform.</translation>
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
   <source>{parameter} gives "median", so no chosen field may have that name.</source>
   <translation>{parameter} ergibt "median", daher darf kein gewähltes Feld so heißen.</translation>
  </message>
  <message>
   <source>{denominator} serves the correlations alone, so the map shows a count. For a rate, choose both fields as counts, and divide them in {index}.</source>
   <translation>{denominator} dient nur den Korrelationen, daher zeigt die Karte eine Anzahl. Wählen Sie für eine Rate beide Felder als Anzahlen und teilen Sie sie in {index}.</translation>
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
   <source>These are correlations of shares: each count over {field}. That field itself, if it is among the counts, is taken per km². Zones where it is 0 are left out.</source>
   <translation>Dies sind Korrelationen von Anteilen: jede Anzahl durch {field}. Dieses Feld selbst wird, falls es unter den Anzahlen ist, je km² genommen. Zonen, in denen es 0 ist, entfallen.</translation>
  </message>
  <message>
   <source>Correlation between shares of {field}</source>
   <translation>Korrelation zwischen Anteilen an {field}</translation>
  </message>
  <message>
   <source>Select two or more surfaces in the Layers panel, or graduated polygons. For other maps, copy one's style and paste it on the other.</source>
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
   <source>{layer} is no surface.</source>
   <translation>{layer} ist keine Oberfläche.</translation>
  </message>
  <message>
   <source>{layer} is classed by an expression. Make that a field first.</source>
   <translation>{layer} ist nach einem Ausdruck klassifiziert. Machen Sie daraus zuerst ein Feld.</translation>
  </message>
  <message>
   <source>{layer} is classed by the field {field}, which holds {value}. Convert the field to numbers first.</source>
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
   <source>A rate from few people is mostly chance. Each zone is trusted in proportion to its population, and borrows from its neighbours for the rest. So the surface does not reproduce each zone's cases, on purpose.</source>
   <translation>Eine Rate aus wenigen Personen ist überwiegend Zufall. Jeder Zone wird im Verhältnis zu ihrer Bevölkerung vertraut, für den Rest stützt sie sich auf ihre Nachbarn. Die Oberfläche gibt die Fälle der einzelnen Zonen daher absichtlich nicht wieder.</translation>
  </message>
  <message>
   <source>Risk is per person. With expected cases in place of the population, it is a relative risk. Try the sample layer, with SID74 over BIR74.</source>
   <translation>Das Risiko gilt pro Person. Mit erwarteten Fällen statt der Bevölkerung ist es ein relatives Risiko. Probieren Sie den Beispiellayer mit SID74 durch BIR74.</translation>
  </message>
  <message>
   <source>Covariates enter the log risk, and get slopes that allow for the spatial pattern. With a margin of error, it smooths a survey's estimates.</source>
   <translation>Kovariaten gehen in das Log-Risiko ein; ihre Steigungen berücksichtigen das räumliche Muster. Mit einer Fehlerspanne werden die Schätzungen einer Stichprobe geglättet.</translation>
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
   <source>The people at risk in each zone, or the cases to be expected at their ages.</source>
   <translation>Die Risikobevölkerung jeder Zone oder die bei ihrem Alter zu erwartenden Fälle.</translation>
  </message>
  <message>
   <source>Covariates</source>
   <translation>Kovariaten</translation>
  </message>
  <message>
   <source>Numbers that may explain the risk, such as the share who smoke.</source>
   <translation>Zahlen, die das Risiko erklären könnten, etwa der Raucheranteil.</translation>
  </message>
  <message>
   <source>Margin of error</source>
   <translation>Fehlerspanne</translation>
  </message>
  <message>
   <source>If the cases are a survey's estimates: their 90% margin, as a count.</source>
   <translation>Wenn die Fälle aus einer Stichprobe geschätzt sind: ihre 90-%-Fehlerspanne als Anzahl.</translation>
  </message>
  <message>
   <source>Population raster</source>
   <translation>Bevölkerungsraster</translation>
  </message>
  <message>
   <source>Where people live within each zone. If not set, the pycnophylactic surface.</source>
   <translation>Wo die Menschen innerhalb jeder Zone leben. Ohne Angabe die pyknophylaktische Oberfläche.</translation>
  </message>
  <message>
   <source>Threshold of relative risk</source>
   <translation>Schwelle des relativen Risikos</translation>
  </message>
  <message>
   <source>The probability of a raised risk is that of exceeding this many times the overall rate. For example, 1.5 asks about a risk that is 50% higher. If not set, 1.</source>
   <translation>Die Wahrscheinlichkeit eines erhöhten Risikos ist die, dieses Vielfache der Gesamtrate zu überschreiten. Zum Beispiel fragt 1,5 nach einem um 50 % höheren Risiko. Ohne Angabe 1.</translation>
  </message>
  <message>
   <source>Model</source>
   <translation>Modell</translation>
  </message>
  <message>
   <source>Risk</source>
   <translation>Risiko</translation>
  </message>
  <message>
   <source>Cases per person, never negative.</source>
   <translation>Fälle pro Person, nie negativ.</translation>
  </message>
  <message>
   <source>How far the risk in each cell may be from the truth, in cases per person.</source>
   <translation>Wie weit das Risiko jeder Zelle von der Wahrheit abweichen kann, in Fällen pro Person.</translation>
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
   <source>The zones with their raw rate, their risk, its standard deviation, the probability that it is raised, and its 95% interval.</source>
   <translation>Die Zonen mit ihrer rohen Rate, ihrem Risiko, dessen Standardabweichung, der Wahrscheinlichkeit, dass es erhöht ist, und seinem 95-%-Intervall.</translation>
  </message>
  <message>
   <source>Coefficients</source>
   <translation>Koeffizienten</translation>
  </message>
  <message>
   <source>What one unit of each covariate adds to the log risk, with its 95% interval.</source>
   <translation>Was eine Einheit jeder Kovariate zum Log-Risiko beiträgt, mit 95-%-Intervall.</translation>
  </message>
  <message>
   <source>A page with the answer, the map, the highest zones and the method.</source>
   <translation>Eine Seite mit der Antwort, der Karte, den Zonen mit den höchsten Werten und der Methode.</translation>
  </message>
  <message>
   <source>The cases cannot explain themselves. Take them out of {parameter}.</source>
   <translation>Die Fälle können sich nicht selbst erklären. Entfernen Sie sie aus {parameter}.</translation>
  </message>
  <message>
   <source>No zone has a value in every field of {parameter}.</source>
   <translation>Keine Zone hat in jedem Feld von {parameter} einen Wert.</translation>
  </message>
  <message>
   <source>Zones with no value in the covariate {field} are left out as no data, with their count of {count}: {features}.</source>
   <translation>Zonen ohne Wert in der Kovariate {field} entfallen mit ihrer Anzahl von {count}: {features}.</translation>
  </message>
  <message>
   <source>One unit of {field} adds this to the log risk (95% interval): {slope}.</source>
   <translation>Eine Einheit von {field} trägt dies zum Log-Risiko bei (95-%-Intervall): {slope}.</translation>
  </message>
  <message>
   <source>Field</source>
   <translation>Feld</translation>
  </message>
  <message>
   <source>Log risk for one unit (95% interval)</source>
   <translation>Log-Risiko je Einheit (95-%-Intervall)</translation>
  </message>
  <message>
   <source>The field's spread among zones (SD)</source>
   <translation>Streuung des Felds zwischen Zonen (SD)</translation>
  </message>
  <message>
   <source>Risk ratio for that much (95% interval)</source>
   <translation>Risikoverhältnis dafür (95-%-Intervall)</translation>
  </message>
  <message>
   <source>The slopes are fitted together with the spatial effect. They compare zones, and need not hold for individuals.</source>
   <translation>Die Steigungen werden zusammen mit dem räumlichen Effekt geschätzt. Sie vergleichen Zonen und müssen für Einzelne nicht gelten.</translation>
  </message>
  <message>
   <source>The risk that the covariates leave</source>
   <translation>Das von den Kovariaten nicht erklärte Risiko</translation>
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
   <source>The zones' rates differ no more than chance would make them.</source>
   <translation>Die Raten der Zonen unterscheiden sich nicht stärker, als durch Zufall zu erwarten ist.</translation>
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
   <source>The log risk included {fields}, with slopes fitted together with the spatial effect by penalised quasi-likelihood.</source>
   <translation>In das Log-Risiko ging Folgendes ein: {fields}. Die Steigungen wurden zusammen mit dem räumlichen Effekt durch penalisierte Quasi-Likelihood geschätzt.</translation>
  </message>
  <message>
   <source>Each zone's error is its 90% margin in {field}, in place of Poisson's.</source>
   <translation>Der Fehler jeder Zone ist ihre 90-%-Fehlerspanne in {field}, anstelle des Poisson-Fehlers.</translation>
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
   <source>Maps what lies around each place, weighted by distance, with a band for each span.</source>
   <translation>Kartiert, was um jeden Ort liegt, nach Entfernung gewichtet, mit einem Kanal je Reichweite.</translation>
  </message>
  <message>
   <source>A density always depends on the size of the neighbourhood that it is measured in, so give several spans and step through the bands. Density is the potential of the count over that of the area, so it does not fade at the edge.</source>
   <translation>Eine Dichte hängt immer von der Größe der Nachbarschaft ab, in der sie gemessen wird. Geben Sie daher mehrere Reichweiten an und gehen Sie die Kanäle durch. Die Dichte ist das Potenzial der Anzahl geteilt durch das der Fläche und fällt deshalb am Rand nicht ab.</translation>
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
   <source>The potential is the weighted count around each place. The concentration index is the density or ratio over that of the whole map, so 1 is average.</source>
   <translation>Das Potenzial ist die gewichtete Anzahl um jeden Ort. Der Konzentrationsindex ist die Dichte oder das Verhältnis geteilt durch den Wert der ganzen Karte; 1 ist also der Durchschnitt.</translation>
  </message>
  <message>
   <source>For points, the land that densities are over. For polygons or a raster, it only clips.</source>
   <translation>Bei Punkten das Gebiet, auf das sich die Dichten beziehen. Bei Polygonen oder einem Raster dient es nur zum Zuschneiden.</translation>
  </message>
  <message>
   <source>In place of points or zones: a population grid or another raster of counts per pixel, in any CRS; or one of Isopleth's surfaces of a count, in any units.</source>
   <translation>Anstelle von Punkten oder Zonen: ein Bevölkerungsraster oder ein anderes Raster mit Anzahlen je Pixel, in beliebigem KBS; oder eine Isopleth-Oberfläche einer Anzahl, in beliebigen Einheiten.</translation>
  </message>
  <message>
   <source>List several, as 5 km, 20 km. If not set, the minimum span; or for a raster, about a fiftieth of its width if that is longer.</source>
   <translation>Geben Sie mehrere an, etwa 5 km, 20 km. Ohne Angabe die kleinste Reichweite; bei einem Raster etwa ein Fünfzigstel seiner Breite, falls das mehr ist.</translation>
  </message>
  <message>
   <source>Arrows toward where the count lies, and up the density or ratio.</source>
   <translation>Pfeile dorthin, wo die Anzahl liegt, und in Richtung steigender Dichte oder steigenden Verhältnisses.</translation>
  </message>
  <message>
   <source>Points or zones</source>
   <translation>Punkte oder Zonen</translation>
  </message>
  <message>
   <source>A zone's count is spread over it.</source>
   <translation>Die Anzahl einer Zone wird über sie verteilt.</translation>
  </message>
  <message>
   <source>Count</source>
   <translation>Anzahl</translation>
  </message>
  <message>
   <source>If not set, each point counts as 1.</source>
   <translation>Ohne Angabe zählt jeder Punkt als 1.</translation>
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
   <source>A band for each span, rising.</source>
   <translation>Ein Kanal je Reichweite, aufsteigend.</translation>
  </message>
  <message>
   <source>Vectors</source>
   <translation>Vektoren</translation>
  </message>
  <message>
   <source>Smallest supported span, in metres</source>
   <translation>Kleinste vertretbare Reichweite, in Metern</translation>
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
   <source>Polygons need {parameter}.</source>
   <translation>Für Polygone ist {parameter} erforderlich.</translation>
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
   <source>Makes a smooth density raster that adds back up to every zone's count.</source>
   <translation>Erzeugt ein glattes Dichteraster, das aufsummiert wieder die Anzahl jeder Zone ergibt.</translation>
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
   <source>Smoothing removes the steps at borders, but it cannot know where people really live within a zone. For that, use the dasymetric surface.</source>
   <translation>Die Glättung beseitigt die Sprünge an den Grenzen, kann aber nicht wissen, wo die Menschen innerhalb einer Zone wirklich leben. Verwenden Sie dafür die dasymetrische Oberfläche.</translation>
  </message>
  <message>
   <source>Denominator, for a rate</source>
   <translation>Nenner, für eine Rate</translation>
  </message>
  <message>
   <source>A second count, such as the people at risk. The output is then a smooth rate that, times the denominator's own surface, gives each zone's count.</source>
   <translation>Eine zweite Anzahl, etwa die Bevölkerung unter Risiko. Die Ausgabe ist dann eine glatte Rate, die, mit der Oberfläche des Nenners multipliziert, die Anzahl jeder Zone ergibt.</translation>
  </message>
  <message>
   <source>Smoothness</source>
   <translation>Art der Glättung</translation>
  </message>
  <message>
   <source>Laplacian keeps slopes small. Biharmonic keeps curvature small: its hills are rounder, and it takes longer.</source>
   <translation>Laplace hält die Neigungen klein. Biharmonisch hält die Krümmung klein: Die Hügel sind runder, und die Berechnung dauert länger.</translation>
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
   <source>Zero gradient suits a study area cut out of a larger one. Zero density suits one surrounded by water or empty land.</source>
   <translation>Gradient null eignet sich für ein Untersuchungsgebiet, das aus einem größeren ausgeschnitten ist. Dichte null eignet sich für eines, das von Wasser oder unbewohntem Land umgeben ist.</translation>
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
   <source>Lines or polygons, such as rivers, railways or borders. Nothing is smoothed across a line or an outline, so the surface may step there. A part of a zone that is cut off gets its share by area, as an island does.</source>
   <translation>Linien oder Polygone, etwa Flüsse, Bahnlinien oder Grenzen. Über eine Linie oder einen Umriss hinweg wird nicht geglättet, sodass die Oberfläche dort springen kann. Ein abgetrennter Teil einer Zone erhält wie eine Insel seinen Anteil nach der Fläche.</translation>
  </message>
  <message>
   <source>Tolerance</source>
   <translation>Toleranz</translation>
  </message>
  <message>
   <source>How close to the smoothest surface is close enough, as a relative L2 distance. Zone totals are exact at any tolerance.</source>
   <translation>Welche Nähe zur glattesten Oberfläche genügt, als relativer L2-Abstand. Die Zonensummen sind bei jeder Toleranz exakt.</translation>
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
   <source>Each target gets its share of every source zone that it overlaps. Overlapping targets are each counted in full, and what falls in no target is reported.</source>
   <translation>Jede Zielzone erhält ihren Anteil an jeder Quellzone, die sie überlappt. Einander überlappende Zielzonen werden jeweils voll gezählt, und was in keine Zielzone fällt, wird gemeldet.</translation>
  </message>
  <message>
   <source>The field 'covered' is the fraction of the target that lies in a source. A target that touches no source gets NULL.</source>
   <translation>Das Feld 'covered' ist der Anteil der Zielzone, der in einer Quellzone liegt. Eine Zielzone, die keine Quellzone berührt, erhält NULL.</translation>
  </message>
  <message>
   <source>Add land cover, buildings or a population grid for a far better answer. The log ends with how many are inside the targets in all.</source>
   <translation>Mit Landbedeckung, Gebäuden oder einem Bevölkerungsraster wird die Antwort weit besser. Das Protokoll endet damit, wie viele insgesamt in den Zielzonen liegen.</translation>
  </message>
  <message>
   <source>How a count is spread within its zone. Area weighting spreads it evenly; a surface leans it toward denser neighbours.</source>
   <translation>Wie eine Anzahl in ihrer Zone verteilt wird. Die Flächengewichtung verteilt sie gleichmäßig; eine Oberfläche verlagert sie zu dichteren Nachbarn hin.</translation>
  </message>
  <message>
   <source>Totals to share out, such as people or households. A margin of error among them, such as TOTAL_M beside TOTAL_E, is combined as one.</source>
   <translation>Aufzuteilende Summen, etwa Menschen oder Haushalte. Eine Fehlermarge darunter, etwa TOTAL_M neben TOTAL_E, wird als solche verrechnet.</translation>
  </message>
  <message>
   <source>As percentages of</source>
   <translation>In Prozent von</translation>
  </message>
  <message>
   <source>A total, such as the population. Each count is also given as a percentage of it, with a margin of error and an interval if the count has them.</source>
   <translation>Eine Summe, etwa die Bevölkerung. Jede Anzahl wird auch in Prozent davon angegeben, mit Fehlermarge und Intervall, falls die Anzahl sie hat.</translation>
  </message>
  <message>
   <source>Levels that must not be summed, such as income or a percentage.</source>
   <translation>Niveauwerte, die nicht summiert werden dürfen, etwa Einkommen oder ein Prozentsatz.</translation>
  </message>
  <message>
   <source>Weight averages by</source>
   <translation>Mittelwerte gewichten mit</translation>
  </message>
  <message>
   <source>The count that the levels describe, such as households. If not set, area.</source>
   <translation>Die Anzahl, die die Niveauwerte beschreiben, etwa Haushalte. Ohne Angabe die Fläche.</translation>
  </message>
  <message>
   <source>Round counts to whole numbers</source>
   <translation>Anzahlen auf ganze Zahlen runden</translation>
  </message>
  <message>
   <source>Rounds up or down so that totals still add up.</source>
   <translation>Rundet so auf oder ab, dass die Summen weiterhin stimmen.</translation>
  </message>
  <message>
   <source>Add 90% intervals</source>
   <translation>90%-Intervalle hinzufügen</translation>
  </message>
  <message>
   <source>Each count and percentage gets a lower and an upper bound, from a simulation of where people live within the sources. It includes any margin of error.</source>
   <translation>Jede Anzahl und jeder Prozentwert erhält eine untere und eine obere Grenze aus einer Simulation, wo die Menschen innerhalb der Quellzonen wohnen. Eine etwaige Fehlermarge ist darin enthalten.</translation>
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
   <source>Each source's share in each target, to move further tables by a join.</source>
   <translation>Der Anteil jeder Quellzone an jeder Zielzone, um weitere Tabellen per Verknüpfung zu übertragen.</translation>
  </message>
  <message>
   <source>A page with the answer, the map, a table by target and the method.</source>
   <translation>Eine Seite mit der Antwort, der Karte, einer Tabelle der Zielzonen und der Methode.</translation>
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
   <source>Addresses, census blocks, roads or buildings, which may be the targets themselves. Counts follow them exactly, and the method serves only where a source has none.</source>
   <translation>Adressen, Zensusblöcke, Straßen oder Gebäude, auch die Zielzonen selbst. Die Anzahlen folgen ihnen genau; die Methode dient nur dort, wo eine Quellzone keine hat.</translation>
  </message>
  <message>
   <source>Such as dwellings. If not set, the number of points, the length or the area.</source>
   <translation>Etwa Wohnungen. Ohne Angabe die Zahl der Punkte, die Länge oder die Fläche.</translation>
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
   <source>Every field follows this one's surface, so parts stay within their whole. If not set, the best estimate follows the largest count, and other surfaces take each field apart.</source>
   <translation>Jedes Feld folgt der Oberfläche dieses Feldes, sodass Teile in ihrem Ganzen bleiben. Ohne Angabe folgt die beste Schätzung der größten Anzahl, und andere Oberflächen behandeln jedes Feld für sich.</translation>
  </message>
  <message>
   <source>A survey's margins. Each goes with the count or the average that it is named after, as TOTAL_M is after TOTAL_E; or else they go in the same order.</source>
   <translation>Die Fehlermargen einer Erhebung. Jede gehört zu der Anzahl oder dem Mittel, nach dem sie benannt ist, wie TOTAL_M zu TOTAL_E; sonst gilt dieselbe Reihenfolge.</translation>
  </message>
  <message>
   <source>Text, such as a party. Each target gets its leading one, and its share.</source>
   <translation>Text, etwa eine Partei. Jede Zielzone erhält die führende Kategorie und deren Anteil.</translation>
  </message>
  <message>
   <source>Names the features in the crosswalk and the report. Default: the feature id.</source>
   <translation>Benennt die Objekte im Umsteigeschlüssel und im Bericht. Vorgabe: die Objekt-ID.</translation>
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
   <source>Also inside: {figures}.</source>
   <translation>Ebenfalls darin: {figures}.</translation>
  </message>
  <message>
   <source>All {total} in {field} are inside the targets. The survey's 90% interval for that total is {lower} to {upper}.</source>
   <translation>Alle {total} in {field} liegen in den Zielzonen. Das 90%-Intervall der Erhebung für diese Summe reicht von {lower} bis {upper}.</translation>
  </message>
  <message>
   <source>All {total} in {field} are inside the targets.</source>
   <translation>Alle {total} in {field} liegen in den Zielzonen.</translation>
  </message>
  <message>
   <source>Of {total} in {field}, {inside} are inside the targets, counting overlaps once (90% interval: {lower} to {upper}), and {outside} are outside.</source>
   <translation>Von {total} in {field} liegen {inside} in den Zielzonen, Überlappungen einmal gezählt (90-%-Intervall: {lower} bis {upper}), und {outside} außerhalb.</translation>
  </message>
  <message>
   <source>Of {total} in {field}, {inside} are inside the targets, counting overlaps once, and {outside} are outside.</source>
   <translation>Von {total} in {field} liegen {inside} in den Zielzonen, Überlappungen einmal gezählt, und {outside} außerhalb.</translation>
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
   <source>Area covered by the sources</source>
   <translation>Von den Quellzonen abgedeckte Fläche</translation>
  </message>
  <message>
   <source>Share of the leading {field}</source>
   <translation>Anteil der führenden Kategorie von {field}</translation>
  </message>
  <message>
   <source>{subject}: no target has a value.</source>
   <translation>{subject}: Keine Zielzone hat einen Wert.</translation>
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
   <source>The polygons that you want numbers for, in any CRS. With a buffer, they may also be points or lines.</source>
   <translation>Die Polygone, für die Sie Zahlen brauchen, in beliebigem KBS. Mit einem Puffer dürfen es auch Punkte oder Linien sein.</translation>
  </message>
  <message>
   <source>Counts what lies within this distance of each target, in metres on the ground whatever the layer's CRS. The output then holds the buffers.</source>
   <translation>Zählt, was innerhalb dieser Entfernung um jedes Ziel liegt, in Metern im Gelände, unabhängig vom KBS des Layers. Die Ausgabe enthält dann die Puffer.</translation>
  </message>
  <message>
   <source>Gives the whole of each source to the targets that touch it, so that no count is lost where the borders of the two layers differ by slivers. Do not tick it if the targets are meant to leave part of a source out.</source>
   <translation>Gibt jede Quellzone ganz an die Zielzonen, die sie berühren, damit keine Anzahl verloren geht, wo die Grenzen der beiden Layer um Splitter abweichen. Nicht ankreuzen, wenn die Zielzonen einen Teil einer Quellzone auslassen sollen.</translation>
  </message>
  <message>
   <source>A count that is already known for the targets and resembles yours, such as dwellings, voters or an earlier census. Each source is shared among its targets in proportion to it, which usually gains more than any ancillary layer.</source>
   <translation>Eine Anzahl, die für die Zielzonen schon bekannt ist und Ihrer ähnelt, etwa Wohnungen, Wahlberechtigte oder ein früherer Zensus. Jede Quellzone wird proportional dazu auf ihre Zielzonen verteilt, was meist mehr bringt als jeder Hilfslayer.</translation>
  </message>
  <message>
   <source>Tick this if the targets are census tracts, blocks or precincts, which are drawn small where people are dense. Do not tick it for municipalities, buffers or a grid.</source>
   <translation>Ankreuzen, wenn die Zielzonen Zählbezirke, Baublöcke oder Wahlbezirke sind, die bei hoher Dichte klein geschnitten werden. Nicht für Gemeinden, Puffer oder ein Gitter ankreuzen.</translation>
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
   <source>{field} looks like floors, but it is taken as each feature's whole weight, so a large building gets no more than a small one. Give the layer as {buildings}, with {floors}.</source>
   <translation>{field} sieht nach Geschossen aus, gilt aber als das ganze Gewicht jedes Objekts, sodass ein großes Gebäude nicht mehr erhält als ein kleines. Geben Sie den Layer als {buildings} an, mit {floors}.</translation>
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
   <source>Where a target cuts through source zones, its figures are estimates, which can be far off for a small target. For their 90% intervals, turn on {parameter}.</source>
   <translation>Wo eine Zielzone Quellzonen schneidet, sind ihre Zahlen Schätzungen, die bei kleinen Zielzonen weit abweichen können. Für ihre 90%-Intervalle schalten Sie {parameter} ein.</translation>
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
   <source>A target's category is the one with most of its population, or else its area.</source>
   <translation>Die Kategorie einer Zielzone ist die mit dem größten Teil ihrer Bevölkerung, sonst ihrer Fläche.</translation>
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
   <source>That served only for zones without features of {layer}. Elsewhere, the count was divided in proportion to those features.</source>
   <translation>Dies galt nur für Zonen ohne Objekte von {layer}. Sonst wurde die Anzahl proportional zu diesen Objekten aufgeteilt.</translation>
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
   <source>Turns a choropleth into high and low regions, with no class breaks to choose.</source>
   <translation>Macht aus einer Choroplethenkarte hohe und niedrige Regionen, ohne dass Klassengrenzen zu wählen sind.</translation>
  </message>
  <message>
   <source>The levels are smoothed, and the surface is split by its shape: domes are very high, bowls very low, and saddles high or low. A longer smoothing distance gives fewer, larger regions.</source>
   <translation>Die Niveauwerte werden geglättet, und die Oberfläche wird nach ihrer Form unterteilt: Kuppen sind sehr hoch, Mulden sehr niedrig und Sättel hoch oder niedrig. Eine längere Glättungsdistanz ergibt weniger und größere Regionen.</translation>
  </message>
  <message>
   <source>High means above its surroundings, so even pure noise has high regions. With simulations, the places that pass a test against chance are drawn strong.</source>
   <translation>Hoch heißt höher als die Umgebung; selbst reines Rauschen hat also hohe Regionen. Mit Simulationen erscheinen die Orte kräftig, die einen Test gegen den Zufall bestehen.</translation>
  </message>
  <message>
   <source>Names of the zones</source>
   <translation>Namen der Zonen</translation>
  </message>
  <message>
   <source>To name each region by. If not set, a field such as name.</source>
   <translation>Zum Benennen der Regionen. Sonst ein Feld wie name.</translation>
  </message>
  <message>
   <source>The clusters of whole zones that pass the test. It is made whenever there are simulations.</source>
   <translation>Die Cluster aus ganzen Zonen, die den Test bestehen. Der Layer entsteht immer, wenn simuliert wird.</translation>
  </message>
  <message>
   <source>The smoothed level.</source>
   <translation>Der geglättete Niveauwert.</translation>
  </message>
  <message>
   <source>A page that lists the evidence and the regions.</source>
   <translation>Eine Seite mit den Belegen und den Regionen.</translation>
  </message>
  <message>
   <source>Monte Carlo simulations, which give each region a p-value. Cases with a denominator are redistributed in proportion to it, and any other values are permuted among the zones. It takes 20 or more to reach a p-value under 0.05; 0 gives none.</source>
   <translation>Monte-Carlo-Simulationen, die jeder Region einen p-Wert geben. Fälle mit Nenner werden proportional zu ihm neu verteilt, andere Werte unter den Zonen permutiert. Für einen p-Wert unter 0,05 braucht es mindestens 20; 0 ergibt keinen.</translation>
  </message>
  <message>
   <source>Simulations of chance</source>
   <translation>Zufallssimulationen</translation>
  </message>
  <message>
   <source>Evidence, {subject}</source>
   <translation>Belege, {subject}</translation>
  </message>
  <message>
   <source>Regions of {subject}</source>
   <translation>Regionen von {subject}</translation>
  </message>
  <message>
   <source>above the overall level, p under 0.05</source>
   <translation>über dem Gesamtniveau, p unter 0,05</translation>
  </message>
  <message>
   <source>below the overall level, p under 0.05</source>
   <translation>unter dem Gesamtniveau, p unter 0,05</translation>
  </message>
  <message>
   <source>The smoothing distance is {h}.</source>
   <translation>Die Glättungsdistanz beträgt {h}.</translation>
  </message>
  <message>
   <source>Domes and bowls, not tested against chance</source>
   <translation>Kuppen und Mulden, nicht gegen den Zufall getestet</translation>
  </message>
  <message>
   <source>Places that pass the test</source>
   <translation>Orte, die den Test bestehen</translation>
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
   <source>Each p-value is corrected for looking everywhere on the map. The places were chosen for standing out, so their true levels are likely to be less extreme.</source>
   <translation>Jeder p-Wert ist für die Suche auf der ganzen Karte korrigiert. Die Orte wurden gewählt, weil sie auffallen; ihr wahres Niveau ist wohl weniger extrem.</translation>
  </message>
  <message>
   <source>Domes and bowls with a p-value under 0.05</source>
   <translation>Kuppen und Mulden mit einem p-Wert unter 0,05</translation>
  </message>
  <message>
   <source>A region's p-value speaks for its best point, not for all of it.</source>
   <translation>Der p-Wert einer Region gilt für ihren stärksten Punkt, nicht für die ganze Region.</translation>
  </message>
  <message>
   <source>Expected is the denominator times the whole map's rate. A zone that lies partly inside a dome or bowl counts by that share of its area, so their counts need not be whole.</source>
   <translation>Der Erwartungswert ist der Nenner mal die Rate der ganzen Karte. Eine Zone, die teilweise in einer Kuppe oder Mulde liegt, zählt mit diesem Flächenanteil; deren Anzahlen müssen daher nicht ganzzahlig sein.</translation>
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
   <source>Mean level</source>
   <translation>Mittleres Niveau</translation>
  </message>
  <message>
   <source>Level</source>
   <translation>Niveau</translation>
  </message>
  <message>
   <source>The layer has {count} more.</source>
   <translation>Der Layer hat {count} weitere.</translation>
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
   <source>Smooths a choropleth of rates or levels, using each polygon's whole shape.</source>
   <translation>Glättet eine Choroplethenkarte von Raten oder Niveauwerten und nutzt dabei die ganze Form jedes Polygons.</translation>
  </message>
  <message>
   <source>Each cell is a weighted mean of all the zones, by how much of each lies near it (Massey's regularisation). Holes and multipart zones count as they lie.</source>
   <translation>Jede Zelle ist ein Mittel aller Zonen, gewichtet danach, wie viel von jeder in ihrer Nähe liegt (Masseys Regularisierung). Löcher und mehrteilige Zonen zählen so, wie sie liegen.</translation>
  </message>
  <message>
   <source>It does not keep totals. For counts, use the pycnophylactic surface.</source>
   <translation>Summen bleiben nicht erhalten. Verwenden Sie für Anzahlen die pyknophylaktische Oberfläche.</translation>
  </message>
  <message>
   <source>North Carolina births</source>
   <translation>Geburten in North Carolina</translation>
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
   <source>Classes each cell of any surface as a dome, a bowl or one of two saddles.</source>
   <translation>Klassifiziert jede Zelle einer beliebigen Oberfläche als Kuppe, Mulde oder eine von zwei Sattelformen.</translation>
  </message>
  <message>
   <source>Massey's four classes follow from the signs of the Gaussian and mean curvatures: convex elliptic (a dome), convex hyperbolic, concave hyperbolic and concave elliptic (a bowl). Cells on the border or beside NoData get no class.</source>
   <translation>Masseys vier Klassen folgen aus den Vorzeichen der Gaußschen und der mittleren Krümmung: konvex elliptisch (eine Kuppe), konvex hyperbolisch, konkav hyperbolisch und konkav elliptisch (eine Mulde). Zellen am Rand oder neben NoData erhalten keine Klasse.</translation>
  </message>
  <message>
   <source>Curvature magnifies noise. If the result is specks, set a smoothing distance.</source>
   <translation>Krümmung verstärkt Rauschen. Besteht das Ergebnis aus Sprenkeln, setzen Sie eine Glättungsdistanz.</translation>
  </message>
  <message>
   <source>K: above zero on domes and bowls, and below on saddles.</source>
   <translation>K: größer als null auf Kuppen und in Mulden, kleiner als null auf Sätteln.</translation>
  </message>
  <message>
   <source>H: below zero where the surface is convex, and above where it is concave.</source>
   <translation>H: kleiner als null, wo die Oberfläche konvex ist, und größer als null, wo sie konkav ist.</translation>
  </message>
  <message>
   <source>In metres. Half of a place's value comes from within this distance, and regions are a few times as wide. If not set, the raster is classed as it is.</source>
   <translation>In Metern. Die Hälfte des Werts eines Orts stammt aus dieser Entfernung, und Regionen sind einige Male so breit. Ohne Angabe wird das Raster unverändert klassiert.</translation>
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
   <source>Field {field} looks like a median, and a mean of medians is no median. To estimate the true median, give the counts by class as bins.</source>
   <translation>Das Feld {field} sieht nach einem Median aus, und ein Mittel von Medianen ist kein Median. Um den echten Median zu schätzen, geben Sie die Anzahlen nach Klassen an.</translation>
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
   <source>Field {field} is empty in {count} zones, which a join seems to have missed, perhaps for the leading zeros of their ids. They are not truly 0. Use Join a table to zones (isopleth:jointable), which matches such ids.</source>
   <translation>Das Feld {field} ist in {count} Zonen leer, die eine Verknüpfung wohl verfehlt hat, vielleicht wegen führender Nullen in den Kennungen. Sie sind nicht wirklich 0. Verwenden Sie Tabelle mit Zonen verknüpfen (isopleth:jointable), das solche Kennungen zuordnet.</translation>
  </message>
  <message>
   <source>Some polygons are alike in every attribute, as the islands of one zone would be: {features}. If each holds its whole zone's count, {field} has {count} too many. Join a table to zones (isopleth:jointable), or Dissolve, makes them one.</source>
   <translation>Einige Polygone gleichen sich in jedem Attribut, wie die Inseln einer Zone: {features}. Trägt jedes die Anzahl der ganzen Zone, hat {field} {count} zu viel. Tabelle mit Zonen verknüpfen (isopleth:jointable) oder Auflösen vereint sie.</translation>
  </message>
  <message>
   <source>In {layer}, some lines have a NUL byte, a stray quotation mark or more values than the first. QGIS misreads such a row, or drops it and others, with their counts. Mend them and run again: {lines}.</source>
   <translation>In {layer} enthalten einige Zeilen ein NUL-Byte, ein verirrtes Anführungszeichen oder mehr Werte als die erste. QGIS liest eine solche Zeile falsch oder lässt sie und andere samt ihren Anzahlen weg. Korrigieren Sie sie und starten Sie erneut: {lines}.</translation>
  </message>
  <message>
   <source>{layer} lacks {count} of the rows in its file, and their counts. QGIS drops a row whose geometry it cannot read, or that is of another type.</source>
   <translation>In {layer} fehlen {count} der Zeilen der Datei samt ihren Anzahlen. QGIS lässt eine Zeile weg, deren Geometrie unlesbar oder von anderem Typ ist.</translation>
  </message>
  <message>
   <source>Some rows have fewer values than others. Unless it is their last that are missing, the rest are in the wrong columns: {rows}.</source>
   <translation>Einige Zeilen haben weniger Werte als andere. Wenn nicht gerade die letzten fehlen, stehen die übrigen in den falschen Spalten: {rows}.</translation>
  </message>
  <message>
   <source>Field {field} holds {value}, which is used as data but may be a code for a missing value. If it is, list it in {parameter}.</source>
   <translation>Das Feld {field} enthält {value}. Das wird als Wert verwendet, könnte aber ein Code für einen fehlenden Wert sein. Tragen Sie es in diesem Fall in {parameter} ein.</translation>
  </message>
  <message>
   <source>Field {field} holds 0 far below its other values. That is used as data, but may be a code for a missing value. If it is, write {entry} in {parameter}.</source>
   <translation>Das Feld {field} enthält 0 weit unter seinen übrigen Werten. Das gilt als Wert, kann aber ein Code für fehlend sein. Dann schreiben Sie {entry} in {parameter}.</translation>
  </message>
  <message>
   <source>{field} has blanks or dashes, but no 0. If they mean none, turn on {parameter}.</source>
   <translation>{field} enthält Leerstellen oder Striche, aber keine 0. Bedeuten sie keine Fälle, schalten Sie {parameter} ein.</translation>
  </message>
  <message>
   <source>{layer} was saved as a surface of rates or averages, but it is read as people per pixel. To learn how density depends on it, give it in {others}.</source>
   <translation>{layer} wurde als Oberfläche von Raten oder Mittelwerten gespeichert, wird aber als Personen pro Pixel gelesen. Um zu lernen, wie die Dichte davon abhängt, geben Sie es in {others} an.</translation>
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
   <source>A known legend names the classes, gives open water nobody, and says what densities to expect. It is that of the land cover, or if there is none, of the land use.</source>
   <translation>Eine bekannte Legende benennt die Klassen, lässt offenes Wasser leer und nennt die zu erwartenden Dichten. Sie gilt für die Landbedeckung oder, falls keine gewählt ist, für die Landnutzung.</translation>
  </message>
  <message>
   <source>Recognise it</source>
   <translation>Erkennen</translation>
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
   <source>The field that holds each polygon's class.</source>
   <translation>Das Feld mit der Klasse jedes Polygons.</translation>
  </message>
  <message>
   <source>Relative density of given classes</source>
   <translation>Relative Dichte vorgegebener Klassen</translation>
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
   <source>Classes whose weight is not to be learned, against 1 for a usual class. A weight of 0, as for water, gets nobody. A script may write 511=0, 512=0.</source>
   <translation>Klassen, deren Gewicht nicht gelernt werden soll, gegenüber 1 für eine gewöhnliche Klasse. Ein Gewicht von 0, etwa für Wasser, erhält niemanden. Ein Skript kann 511=0, 512=0 schreiben.</translation>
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
   <source>Footprints, or a point for each. How many people each size, height and use holds is learned from the zones' counts.</source>
   <translation>Grundrisse oder ein Punkt je Gebäude. Wie viele Menschen jede Größe, Höhe und Nutzung beherbergt, wird aus den Anzahlen der Zonen gelernt.</translation>
  </message>
  <message>
   <source>Floors or height, such as 3, 3;4 or 12 m. Some buildings may have none.</source>
   <translation>Geschosse oder Höhe, etwa 3, 3;4 oder 12 m. Bei manchen Gebäuden darf die Angabe fehlen.</translation>
  </message>
  <message>
   <source>Such as OpenStreetMap's 'building'. Garages and the like start out empty.</source>
   <translation>Etwa 'building' aus OpenStreetMap. Garagen und Ähnliches gelten zunächst als leer.</translation>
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
   <source>People per pixel, such as GHS-POP or WorldPop, in any CRS.</source>
   <translation>Menschen je Pixel, etwa GHS-POP oder WorldPop, in beliebigem KBS.</translation>
  </message>
  <message>
   <source>Other layers</source>
   <translation>Weitere Layer</translation>
  </message>
  <message>
   <source>Roads, addresses, parks, or rasters such as night lights and height, in any CRS. A layer that tells nothing is left out.</source>
   <translation>Straßen, Adressen, Parks oder Raster wie Nachtlichter und Höhe, in beliebigem KBS. Ein Layer ohne Aussage wird weggelassen.</translation>
  </message>
  <message>
   <source>Polygons that get nobody, such as lakes.</source>
   <translation>Polygone, die niemanden erhalten, etwa Seen.</translation>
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
   <source>Cannot put a layer aside in {folder}: {cause}. Free some room there, or choose another temporary folder in Processing's options.</source>
   <translation>Ein Layer kann nicht in {folder} abgelegt werden: {cause}. Schaffen Sie dort Platz, oder wählen Sie in den Optionen der Verarbeitung einen anderen temporären Ordner.</translation>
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
   <source>it is a view, a partition or the like. Choose another name.</source>
   <translation>es ist eine Sicht, eine Partition oder Ähnliches. Wählen Sie einen anderen Namen.</translation>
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
   <source>QGIS or the format needs the name {table} for itself. Choose another name.</source>
   <translation>QGIS oder das Format braucht den Namen {table} selbst. Wählen Sie einen anderen Namen.</translation>
  </message>
  <message>
   <source>the file that is there cannot be inspected, and may hold other layers ({cause}). Close it in other programs, delete it, or choose another name.</source>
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
   <source>past {limit} million cells, a surface must be a GeoTIFF. Use .tif.</source>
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
   <source>it does not read back whole, so the disk may be full. {cause}</source>
   <translation>Sie lässt sich nicht vollständig zurücklesen; vielleicht ist der Datenträger voll. {cause}</translation>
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
   <source>The GeoPackage gets no spatial index, which would take longer than all the rest. QGIS's Create spatial index adds one, for quicker drawing when zoomed in.</source>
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
   <source>{parameter} is {value:g} m, which is far more than round the Earth.</source>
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
   <source>In {layer}, {features} cannot be projected into {crs}, and will get nothing.</source>
   <translation>In {layer} ist für {features} keine Projektion nach {crs} möglich; dort wird nichts zugewiesen.</translation>
  </message>
  <message>
   <source>In {layer}, the projection leaves no area to {features}.</source>
   <translation>In {layer} lässt die Projektion für {features} keine Fläche übrig.</translation>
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
   <source>The same seed repeats the same random result.</source>
   <translation>Derselbe Startwert liefert dasselbe Zufallsergebnis.</translation>
  </message>
  <message>
   <source>Random seed</source>
   <translation>Zufallsstartwert</translation>
  </message>
  <message>
   <source>The polygons that the counts are reported for, in any CRS.</source>
   <translation>Die Polygone, für die die Anzahlen vorliegen, in beliebigem KBS.</translation>
  </message>
  <message>
   <source>Id of the zones</source>
   <translation>Kennung der Zonen</translation>
  </message>
  <message>
   <source>A total for each zone, such as people or cases. For an average, a density or a percentage, turn on the next option.</source>
   <translation>Eine Summe je Zone, etwa Einwohner oder Fälle. Schalten Sie für einen Mittelwert, eine Dichte oder einen Prozentsatz die nächste Option ein.</translation>
  </message>
  <message>
   <source>For an average such as income or price. The output is then a level in the field's own units, whose mean over each zone is the zone's value. With weights, that is the weighted mean.</source>
   <translation>Für einen Mittelwert wie Einkommen oder Preis. Die Ausgabe ist dann ein Niveau in der Einheit des Feldes, dessen Mittel über jede Zone dem Wert der Zone entspricht. Mit Gewichten ist das das gewichtete Mittel.</translation>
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
   <source>A total for each zone, such as people or cases; not a density or a percentage.</source>
   <translation>Eine Summe je Zone, etwa Einwohner oder Fälle; keine Dichte und kein Prozentsatz.</translation>
  </message>
  <message>
   <source>A rate, a percentage or another level; or a count, with a denominator.</source>
   <translation>Eine Rate, ein Prozentsatz oder ein anderer Niveauwert; oder eine Anzahl mit einem Nenner.</translation>
  </message>
  <message>
   <source>If set, each zone's level is its value divided by this.</source>
   <translation>Falls gesetzt, ist der Niveauwert jeder Zone ihr Wert geteilt durch dieses Feld.</translation>
  </message>
  <message>
   <source>Value</source>
   <translation>Wert</translation>
  </message>
  <message>
   <source>In metres, whatever the layer's units. If not set, a round size that gives small zones several cells and finishes in seconds.</source>
   <translation>In Metern, unabhängig von den Einheiten des Layers. Ohne Angabe eine runde Größe, bei der kleine Zonen mehrere Zellen erhalten und die Berechnung Sekunden dauert.</translation>
  </message>
  <message>
   <source>A projected CRS for the grid. If not set, the layer's own where that is true to area, and otherwise an equal-area CRS that suits the extent.</source>
   <translation>Ein projiziertes KBS für das Gitter. Ohne Angabe das des Layers, sofern es flächentreu ist, sonst ein zur Ausdehnung passendes flächentreues KBS.</translation>
  </message>
  <message>
   <source>The grid takes this raster's CRS, cell size and alignment.</source>
   <translation>Das Gitter übernimmt KBS, Zellengröße und Ausrichtung dieses Rasters.</translation>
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
   <source>What a cell's value means. With count per cell, a zone's cells sum to its count.</source>
   <translation>Was der Wert einer Zelle bedeutet. Bei Anzahl je Zelle summieren sich die Zellen einer Zone zu deren Anzahl.</translation>
  </message>
  <message>
   <source>Units</source>
   <translation>Einheiten</translation>
  </message>
  <message>
   <source>Shorelines, or polygons of water or of land. Density falls to zero where the outer edge meets them, and has zero gradient elsewhere. Overrides the choice for the outer edge.</source>
   <translation>Küstenlinien oder Wasser- bzw. Landpolygone. Die Dichte fällt auf null, wo der Außenrand auf sie trifft, und hat sonst den Gradienten null. Hat Vorrang vor der Auswahl für den Außenrand.</translation>
  </message>
  <message>
   <source>Coast</source>
   <translation>Küste</translation>
  </message>
  <message>
   <source>A raster, in any CRS and resolution, whose first band is higher where people are more likely to be: buildings, scored land cover, or 1 for land and 0 for water. Cells with 0 or no data receive nobody.</source>
   <translation>Ein Raster in beliebigem KBS und beliebiger Auflösung, dessen erster Kanal dort höher ist, wo sich eher Menschen befinden: Gebäude, bewertete Landbedeckung oder 1 für Land und 0 für Wasser. Zellen mit 0 oder Leerwert wird niemand zugewiesen.</translation>
  </message>
  <message>
   <source>Weight raster</source>
   <translation>Gewichtsraster</translation>
  </message>
  <message>
   <source>A capacity that no cell exceeds, in the output's units. Every zone keeps its total or its mean, so a zone that cannot fit stops the run.</source>
   <translation>Eine Kapazität, die keine Zelle überschreitet, in der Einheit der Ausgabe. Jede Zone behält ihre Summe oder ihren Mittelwert; eine Zone, die nicht hineinpasst, bricht daher den Lauf ab.</translation>
  </message>
  <message>
   <source>Maximum</source>
   <translation>Maximum</translation>
  </message>
  <message>
   <source>For signed counts such as net migration. The surface may then dip below zero anywhere.</source>
   <translation>Für vorzeichenbehaftete Anzahlen wie den Wanderungssaldo. Die Oberfläche kann dann überall unter null sinken.</translation>
  </message>
  <message>
   <source>Allow negative values</source>
   <translation>Negative Werte zulassen</translation>
  </message>
  <message>
   <source>If off, a zone with no value is left out as no data, with a warning.</source>
   <translation>Falls deaktiviert, wird eine Zone ohne Wert mit einer Warnung als fehlend ausgelassen.</translation>
  </message>
  <message>
   <source>Treat missing values as zero</source>
   <translation>Fehlende Werte als null behandeln</translation>
  </message>
  <message>
   <source>Your own codes for a missing value, such as -1, 9999, &lt;5; or for one field alone, built=0. The usual ones, such as -9999 and x, are known already.</source>
   <translation>Eigene Codes für fehlende Werte, etwa -1, 9999, &lt;5; oder für ein einzelnes Feld, built=0. Die üblichen, wie -9999 und x, sind schon bekannt.</translation>
  </message>
  <message>
   <source>Codes for missing values</source>
   <translation>Codes für fehlende Werte</translation>
  </message>
  <message>
   <source>A raster with no data outside the zones. GeoTIFF keeps every digit.</source>
   <translation>Ein Raster mit Leerwerten außerhalb der Zonen. GeoTIFF erhält alle Stellen.</translation>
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
   <source>{output} is not written, because {parameter} does not ask for it.</source>
   <translation>{output} wird nicht geschrieben, weil {parameter} es nicht verlangt.</translation>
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
   <source>The database stopped sending {layer} after {count} features. The connection was lost, the query failed, or the table has just changed. The PostGIS tab of QGIS's Log Messages may name the cause.</source>
   <translation>Die Datenbank hat {layer} nach {count} Objekten nicht weiter gesendet. Die Verbindung ging verloren, die Abfrage schlug fehl oder die Tabelle wurde gerade geändert. Der Reiter PostGIS in den Protokollmeldungen von QGIS nennt vielleicht die Ursache.</translation>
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
   <source>Counts by class of income, age or the like, from the lowest class up. They give a true median.</source>
   <translation>Anzahlen nach Einkommens-, Alters- oder anderen Klassen, von der untersten an. Sie ergeben einen echten Median.</translation>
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
   <source>{other} needs {parameter}.</source>
   <translation>{other} braucht {parameter}.</translation>
  </message>
  <message>
   <source>If not set, the column that matches the most zones, other than row numbers.</source>
   <translation>Ohne Angabe die Spalte, die zu den meisten Zonen passt, außer Zeilennummern.</translation>
  </message>
  <message>
   <source>Each zone's code or name.</source>
   <translation>Der Schlüssel oder Name jeder Zone.</translation>
  </message>
  <message>
   <source>Table</source>
   <translation>Tabelle</translation>
  </message>
  <message>
   <source>Id in the table</source>
   <translation>Kennung in der Tabelle</translation>
  </message>
  <message>
   <source>Of a text file, such as windows-1250. If not set, it is found.</source>
   <translation>Einer Textdatei, etwa windows-1250. Ohne Angabe wird sie erkannt.</translation>
  </message>
  <message>
   <source>Encoding</source>
   <translation>Zeichenkodierung</translation>
  </message>
  <message>
   <source>{parameter} follows {first}, so choose another column there.</source>
   <translation>{parameter} wird an {first} angehängt. Wählen Sie dort also eine andere Spalte.</translation>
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
   <source>Lines that are titles, labels or notes, {count} in all: {texts}.</source>
   <translation>Zeilen mit Titeln, Beschriftungen oder Fußnoten, insgesamt {count}: {texts}.</translation>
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
   <source>How alike two places are, by distance. De Wijs has no range, and gives nearly Tobler's surface. Whatever you leave unset is fitted to the zones.</source>
   <translation>Wie ähnlich sich zwei Orte je nach Entfernung sind. De Wijs hat keine Reichweite und ergibt nahezu Toblers Oberfläche. Was Sie leer lassen, wird an die Zonen angepasst.</translation>
  </message>
  <message>
   <source>The distance, in metres, beyond which places are hardly alike. Not for de Wijs.</source>
   <translation>Die Entfernung in Metern, ab der sich Orte kaum noch ähneln. Nicht für de Wijs.</translation>
  </message>
  <message>
   <source>The variogram's rise, in the output's units squared. For de Wijs, its alpha.</source>
   <translation>Der Anstieg des Variogramms, in den quadrierten Einheiten der Ausgabe. Bei de Wijs dessen Alpha.</translation>
  </message>
  <message>
   <source>Each cell's own variance, in the output's units squared. Zone data cannot reveal it, so it is 0 unless set. A large one leaves steps at the borders.</source>
   <translation>Die eigene Varianz jeder Zelle, in den quadrierten Einheiten der Ausgabe. Aus Zonendaten lässt sie sich nicht ermitteln, daher ist sie ohne Angabe 0. Ein großer Wert hinterlässt Sprünge an den Grenzen.</translation>
  </message>
  <message>
   <source>Variogram model</source>
   <translation>Variogrammmodell</translation>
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
   <source>Zones vary less than points, because they are averages. The model fits if its zone-averaged curve follows the empirical dots, above all at short distances.</source>
   <translation>Zonen variieren weniger als Punkte, weil sie Mittelwerte sind. Das Modell passt, wenn seine über Zonen gemittelte Kurve den empirischen Punkten folgt, vor allem bei kurzen Entfernungen.</translation>
  </message>
  <message>
   <source>Zones within their 95% interval</source>
   <translation>Zonen innerhalb ihres 95-%-Intervalls</translation>
  </message>
  <message>
   <source>The same, of the densest tenth</source>
   <translation>Dasselbe für das dichteste Zehntel</translation>
  </message>
  <message>
   <source>Each zone left out, and predicted by the others</source>
   <translation>Jede Zone ausgelassen und aus den übrigen vorhergesagt</translation>
  </message>
  <message>
   <source>Well under 95% of these zones lie in their intervals, which are too narrow.</source>
   <translation>Deutlich weniger als 95 % dieser Zonen liegen in ihren Intervallen; diese sind zu eng.</translation>
  </message>
  <message>
   <source>This tests whole zones. What happens within a zone follows from the model alone, and no test on the zones can confirm it.</source>
   <translation>Dies prüft ganze Zonen. Was innerhalb einer Zone geschieht, folgt allein aus dem Modell, und kein Test an den Zonen kann es bestätigen.</translation>
  </message>
  <message>
   <source>Points within their 95% interval</source>
   <translation>Punkte innerhalb ihres 95-%-Intervalls</translation>
  </message>
  <message>
   <source>Each point left out, and predicted by the other data</source>
   <translation>Jeder Punkt ausgelassen und aus den übrigen Daten vorhergesagt</translation>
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
   <source>A span is the distance at which a place counts half; for a disc, its radius. It is in metres, unless km, mi or ft follows it.</source>
   <translation>Die Reichweite ist die Entfernung, in der ein Ort halb zählt; bei einer Kreisscheibe ihr Radius. Sie gilt in Metern, sofern nicht km, mi oder ft folgt.</translation>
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
   <source>The distance decay function: how weight falls with distance. Pareto has the longest tail.</source>
   <translation>Die Distanzabnahmefunktion: wie das Gewicht mit der Entfernung abnimmt. Pareto klingt am langsamsten ab.</translation>
  </message>
  <message>
   <source>The decay exponent: b in exp(-a·d^b), 1 if not set, or in (1 + a·d)^-b, 2 if not set.</source>
   <translation>Der Distanzexponent: b in exp(-a·d^b), ohne Angabe 1, oder in (1 + a·d)^-b, ohne Angabe 2.</translation>
  </message>
  <message>
   <source>Neighbourhood</source>
   <translation>Nachbarschaft</translation>
  </message>
  <message>
   <source>Beta</source>
   <translation>Beta</translation>
  </message>
  <message>
   <source>{parameter} takes up to {limit} spans, none of them negative.</source>
   <translation>{parameter} nimmt bis zu {limit} Reichweiten, keine davon negativ.</translation>
  </message>
  <message>
   <source>A count of {count} is left out, as it lies outside the mask: {features}.</source>
   <translation>Eine Anzahl von {count} wird ausgelassen, da sie außerhalb der Maske liegt: {features}.</translation>
  </message>
  <message>
   <source>Points</source>
   <translation>Punkte</translation>
  </message>
  <message>
   <source>A count of {count} is left out: there is no geometry for {features}.</source>
   <translation>Eine Anzahl von {count} wird ausgelassen: Es gibt keine Geometrie für {features}.</translation>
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
   <source>With a denominator, the count and the denominator are smoothed apart and then divided, so a zone with few people counts for little. If off, each zone's rate counts by its area.</source>
   <translation>Mit einem Nenner werden Anzahl und Nenner getrennt geglättet und dann geteilt, sodass eine Zone mit wenigen Menschen wenig zählt. Sonst zählt die Rate jeder Zone nach ihrer Fläche.</translation>
  </message>
  <message>
   <source>In metres. Half of a place's value comes from within this distance. If not set, one and a half times the width of the median zone.</source>
   <translation>In Metern. Die Hälfte des Wertes eines Ortes stammt aus diesem Umkreis. Ohne Angabe das Anderthalbfache der Breite der Medianzone.</translation>
  </message>
  <message>
   <source>The value assumed beyond the zones. Massey takes zero, but standardises the data first, which is the same as taking the mean here. The mean recovers shapes best. Ignoring the outside keeps values unbiased at the edge. Pooled rates do not use this setting.</source>
   <translation>Der außerhalb der Zonen angenommene Wert. Massey nimmt null, standardisiert die Daten aber zuvor, was hier dem Mittelwert entspricht. Der Mittelwert gibt Formen am besten wieder. Wird das Äußere ignoriert, bleiben die Werte am Rand unverzerrt. Gepoolte Raten verwenden diese Einstellung nicht.</translation>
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
   <source>Outside the zones</source>
   <translation>Außerhalb der Zonen</translation>
  </message>
  <message>
   <source>Pool small zones</source>
   <translation>Kleine Zonen poolen</translation>
  </message>
  <message>
   <source>Sums Massey's formula over every edge. Slow, and rarely 0.1% different.</source>
   <translation>Summiert Masseys Formel über jede Kante. Langsam, und der Unterschied erreicht selten 0,1 %.</translation>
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
   <source>In square metres. Smaller regions join their largest neighbour.</source>
   <translation>In Quadratmetern. Kleinere Regionen werden ihrer größten Nachbarregion zugeschlagen.</translation>
  </message>
  <message>
   <source>What is fitted to each 3 by 3 window. On a smooth surface they agree.</source>
   <translation>Was an jedes 3×3-Fenster angepasst wird. Auf einer glatten Oberfläche stimmen die Ergebnisse überein.</translation>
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
   <source>Which six of the nine cells the exact fit passes through.</source>
   <translation>Durch welche sechs der neun Zellen die exakte Anpassung verläuft.</translation>
  </message>
  <message>
   <source>Multiplies the values, against map units (metres, for a raster in degrees). If not set, values are scaled to unit variance and the longer side to 100, so units do not matter.</source>
   <translation>Multipliziert die Werte im Verhältnis zu den Karteneinheiten (Meter bei einem Raster in Grad). Ohne Angabe werden die Werte auf die Varianz 1 und die längere Seite auf 100 skaliert, sodass Einheiten keine Rolle spielen.</translation>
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
   <source>1 concave elliptic (a bowl), 2 concave hyperbolic, 3 convex hyperbolic, 4 convex elliptic (a dome), and 0 flat.</source>
   <translation>1 konkav elliptisch (eine Mulde), 2 konkav hyperbolisch, 3 konvex hyperbolisch, 4 konvex elliptisch (eine Kuppe) und 0 flach.</translation>
  </message>
  <message>
   <source>Classes</source>
   <translation>Klassen</translation>
  </message>
  <message>
   <source>Contiguous cells of one class, with their area, mean, extreme and its place.</source>
   <translation>Zusammenhängende Zellen einer Klasse mit Fläche, Mittelwert, Extremwert und dessen Lage.</translation>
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
   <source>Lines that share a vertex wherever they join, such as OpenStreetMap's. Spans are then minutes or distances along them. The mode of travel is under Advanced.</source>
   <translation>Linien, die an jeder Verbindung einen Stützpunkt teilen, wie bei OpenStreetMap. Reichweiten sind dann Minuten oder Entfernungen entlang dieser. Die Verkehrsart steht in den fortgeschrittenen Parametern.</translation>
  </message>
  <message>
   <source>Walking, cycling and driving read an OpenStreetMap or Geofabrik layer as a router would: its road classes, access tags, one-way streets and speed limits. In a layer without classes, every line is an ordinary street.</source>
   <translation>Zu Fuß, Fahrrad und Auto lesen einen Layer von OpenStreetMap oder Geofabrik wie ein Routenplaner: mit Straßenklassen, Zugangs-Tags, Einbahnstraßen und Tempolimits. In einem Layer ohne Klassen ist jede Linie eine gewöhnliche Straße.</translation>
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
   <source>In km/h, or text such as 30 mph. If not set, cycling and driving read the tag maxspeed.</source>
   <translation>In km/h, oder Text wie 30 mph. Ohne Angabe lesen Fahrrad und Auto das Tag maxspeed.</translation>
  </message>
  <message>
   <source>The speed of a walker or a cyclist; of a car in a layer without classes; or, with every line as given, of each road that has none. Left at 5, it is 15 for cycling and 30 for driving.</source>
   <translation>Die Geschwindigkeit zu Fuß oder mit dem Fahrrad; die eines Autos in einem Layer ohne Klassen; oder, bei jeder Linie wie angegeben, die jeder Straße ohne eigene. Bleibt sie bei 5, gilt 15 für das Fahrrad und 30 für das Auto.</translation>
  </message>
  <message>
   <source>Such as oneway: yes along the line, -1 against it, and no for both ways. If not set, cycling and driving read the tag oneway.</source>
   <translation>Etwa oneway: yes in Linienrichtung, -1 entgegen und no für beide Richtungen. Ohne Angabe lesen Fahrrad und Auto das Tag oneway.</translation>
  </message>
  <message>
   <source>In place of roads: a row for each journey, from your own router. A pair that is absent is out of reach.</source>
   <translation>Statt Straßen: eine Zeile je Weg, aus Ihrem eigenen Routenplaner. Ein fehlendes Paar ist unerreichbar.</translation>
  </message>
  <message>
   <source>Of the table of times. It may be left unset if that has three columns.</source>
   <translation>Aus der Tabelle der Zeiten. Kann leer bleiben, wenn diese drei Spalten hat.</translation>
  </message>
  <message>
   <source>From</source>
   <translation>Von</translation>
  </message>
  <message>
   <source>To</source>
   <translation>Nach</translation>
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
   <source>As the table of times has it.</source>
   <translation>Wie in der Tabelle der Zeiten.</translation>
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
   <source>{parameter} is a distance, but {table} has minutes. Write one such as 15 min.</source>
   <translation>{parameter} ist eine Entfernung, aber {table} hat Minuten. Schreiben Sie etwa 15 min.</translation>
  </message>
  <message>
   <source>Choose {parameter}, so that the table of times can be matched.</source>
   <translation>Wählen Sie {parameter}, damit sich die Tabelle der Zeiten zuordnen lässt.</translation>
  </message>
  <message>
   <source>{parameter} must be a time, as {span} is. Write one such as 30 min.</source>
   <translation>{parameter} muss eine Zeit sein, wie {span}. Schreiben Sie etwa 30 min.</translation>
  </message>
  <message>
   <source>{parameter} must be a distance, as {span} is. Write one such as 5 km.</source>
   <translation>{parameter} muss eine Entfernung sein, wie {span}. Schreiben Sie etwa 5 km.</translation>
  </message>
  <message>
   <source>{parameter} takes one value, above zero.</source>
   <translation>{parameter} nimmt einen einzigen Wert über null.</translation>
  </message>
  <message>
   <source>{layer} has no place in the grid's CRS. Check both CRSs.</source>
   <translation>{layer} lässt sich im KBS des Gitters nicht verorten. Prüfen Sie beide KBS.</translation>
  </message>
  <message>
   <source>{layer} holds {value}, but a count cannot be negative. If that is a code for no data, list it in {codes}. If the counts are truly signed, turn on {parameter}.</source>
   <translation>{layer} enthält {value}, aber eine Anzahl kann nicht negativ sein. Wenn das ein Code für fehlende Daten ist, tragen Sie ihn in {codes} ein. Wenn die Anzahlen wirklich vorzeichenbehaftet sind, aktivieren Sie {parameter}.</translation>
  </message>
  <message>
   <source>{layer} holds neither counts nor their density: it was saved with the units {units}. Rates, levels and potentials cannot be added up, so use the surface of a count.</source>
   <translation>{layer} enthält weder Anzahlen noch deren Dichte: Es wurde mit der Einheit {units} gespeichert. Raten, Niveaus und Potenziale lassen sich nicht addieren; verwenden Sie daher die Oberfläche einer Anzahl.</translation>
  </message>
  <message>
   <source>{layer} is a picture in three bands of colour, and not a grid of counts.</source>
   <translation>{layer} ist ein Bild mit drei Farbkanälen und kein Raster mit Anzahlen.</translation>
  </message>
  <message>
   <source>{layer} is one of Isopleth's surfaces, and is read in the units that it was saved in: {units}. At a span shorter than its zones are wide, the map shows the interpolation as much as the data.</source>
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
   <source>{layer} looks like a map of classes, but it is read as counts.</source>
   <translation>{layer} sieht wie eine Karte von Klassen aus, aber die Werte werden als Anzahlen gelesen.</translation>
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
   <source>{crs} is not true to area here, so cells differ in size on the ground. Densities use each cell's true area.</source>
   <translation>{crs} ist hier nicht flächentreu, daher sind die Zellen im Gelände verschieden groß. Die Dichten verwenden die wahre Fläche jeder Zelle.</translation>
  </message>
  <message>
   <source>{parameter} is in degrees, but cells are measured in metres. Choose a projected CRS, or leave it unset.</source>
   <translation>{parameter} ist in Grad, Zellen werden aber in Metern gemessen. Wählen Sie ein projiziertes KBS oder lassen Sie die Angabe leer.</translation>
  </message>
  <message>
   <source>{own} is not true to area, so the work is done in an equal-area CRS: {crs}.</source>
   <translation>{own} ist nicht flächentreu, daher wird in einem flächentreuen KBS gerechnet: {crs}.</translation>
  </message>
  <message>
   <source>With no CRS to convert from, the input is taken to be in {crs}.</source>
   <translation>Da ein Ausgangs-KBS fehlt, wird für die Eingabe {crs} angenommen.</translation>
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
   <source>{layer} holds {value}, which is taken as a code for no data.</source>
   <translation>{layer} enthält {value}, was als Code für fehlende Daten gilt.</translation>
  </message>
  <message>
   <source>{layer} holds {value}, which is used as data but may be a code for no data. If it is, add it to the layer's no-data values.</source>
   <translation>{layer} enthält {value}. Das wird als Wert verwendet, könnte aber ein Code für fehlende Daten sein. Fügen Sie es in diesem Fall den Leerwerten des Layers hinzu.</translation>
  </message>
  <message>
   <source>Cannot read {layer}: {cause}</source>
   <translation>{layer} kann nicht gelesen werden: {cause}</translation>
  </message>
  <message>
   <source>{layer} has more than {limit} million cells. Clip it, or make or resample it with cells that are {factor} times as wide.</source>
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
   <source>{layer} holds only no data.</source>
   <translation>{layer} enthält nur Leerwerte.</translation>
  </message>
  <message>
   <source>{layer} held counts per cell but has been resampled, so it gives no counts.</source>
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
   <source>in it</source>
   <translation>darin</translation>
  </message>
  <message>
   <source>elsewhere</source>
   <translation>anderswo</translation>
  </message>
  <message>
   <source>No other layer was given, so the surface rests on the zones' counts alone. Land cover or buildings usually place people far better.</source>
   <translation>Es wurde kein weiterer Layer angegeben, daher beruht die Oberfläche allein auf den Anzahlen der Zonen. Landbedeckung oder Gebäude verorten die Menschen meist weit besser.</translation>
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
   <source>Gain on held-out zones, points</source>
   <translation>Gewinn bei zurückgehaltenen Zonen, Punkte</translation>
  </message>
  <message>
   <source>The gain is how many percentage points fewer of the count are misplaced with the layer than without, when each zone is predicted from the others. It is given only where it is clear. A relative density of 2 is twice the mean, other things being equal.</source>
   <translation>Der Gewinn sagt, um wie viele Prozentpunkte weniger der Anzahl mit dem Layer falsch liegen als ohne, wenn jede Zone aus den anderen vorhergesagt wird. Er wird nur genannt, wo er deutlich ist. Eine relative Dichte von 2 ist unter sonst gleichen Umständen das Doppelte des Mittels.</translation>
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
   <source>First export {layers} as used here, with any selection or filter, and put each file's path in place of its name in angle brackets.</source>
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
   <source>In {field}, {value} is read as having decimals, because {reason}.</source>
   <translation>In {field} wird {value} als Zahl mit Nachkommastellen gelesen, weil {reason}.</translation>
  </message>
  <message>
   <source>In {field}, {value} is read as thousands, because {reason}.</source>
   <translation>In {field} wird {value} als Zahl mit Tausendertrennzeichen gelesen, weil {reason}.</translation>
  </message>
  <message>
   <source>If that is wrong, convert the field to numbers first.</source>
   <translation>Wenn das falsch ist, wandeln Sie das Feld zuerst in Zahlen um.</translation>
  </message>
  <message>
   <source>{parameter} overrides that.</source>
   <translation>{parameter} setzt das außer Kraft.</translation>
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
   <source>few journeys take a thousand minutes</source>
   <translation>kaum ein Weg tausend Minuten dauert</translation>
  </message>
  <message>
   <source>Field {field} holds {value} at {feature}, which is not a number.</source>
   <translation>Das Feld {field} enthält für {feature} den Wert {value}, der keine Zahl ist.</translation>
  </message>
  <message>
   <source>Field {field} reads two ways: it holds {value} at {feature}, but also {other}. Use one decimal mark throughout.</source>
   <translation>Das Feld {field} ist mehrdeutig: Es enthält {value} für {feature}, aber auch {other}. Verwenden Sie durchgehend dasselbe Dezimaltrennzeichen.</translation>
  </message>
  <message>
   <source>Field {field} reads two ways: {value} at {feature} could be {first} or {second}. Remove the thousands separators, or convert the field to numbers.</source>
   <translation>Das Feld {field} ist mehrdeutig: {value} für {feature} könnte {first} oder {second} sein. Entfernen Sie die Tausendertrennzeichen oder wandeln Sie das Feld in Zahlen um.</translation>
  </message>
  <message>
   <source>Field {field} holds {value} at {feature}, which is too large.</source>
   <translation>Das Feld {field} enthält für {feature} den Wert {value}, der zu groß ist.</translation>
  </message>
  <message>
   <source>In {field}, some values have a flag, {count} in all, such as {value}. Their numbers are used without it, and one in parentheses is read as positive.</source>
   <translation>In {field} tragen einige Werte ein Kennzeichen, insgesamt {count}, etwa {value}. Ihre Zahlen werden ohne es verwendet, und eine Zahl in Klammern gilt als positiv.</translation>
  </message>
  <message>
   <source>{parameter} holds {value}, which is not plainly a list of distances. Write one such as 500 m, 2.5 km. The units are m, km, mi and ft.</source>
   <translation>{parameter} enthält {value}, was nicht eindeutig eine Liste von Entfernungen ist. Schreiben Sie etwa 500 m, 2.5 km. Die Einheiten sind m, km, mi und ft.</translation>
  </message>
  <message>
   <source>{parameter} holds {value}, which is not plainly a list of times. Write one such as 15 min, 1.5 h, and mix no distance in.</source>
   <translation>{parameter} enthält {value}, was keine eindeutige Liste von Zeiten ist. Schreiben Sie etwa 15 min, 1.5 h, ohne Entfernungen dazwischen.</translation>
  </message>
  <message>
   <source>{parameter} holds {value}, which is not plainly a number. Write a list such as 0.5, 10, 2000.</source>
   <translation>{parameter} enthält {value}, was nicht eindeutig eine Zahl ist. Schreiben Sie eine Liste wie 0.5, 10, 2000.</translation>
  </message>
  <message>
   <source>1,234.5</source>
   <translation>1.234,5</translation>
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
   <source>Eurostat's flags, such as p for provisional, are dropped from {count} values.</source>
   <translation>Eurostats Kennzeichen, etwa p für vorläufig, werden von {count} Werten entfernt.</translation>
  </message>
  <message>
   <source>{parameter} cannot be read as {encoding}: {cause}</source>
   <translation>{parameter} lässt sich nicht als {encoding} lesen: {cause}</translation>
  </message>
  <message>
   <source>{layer} is not in UTF-8, and is read as {encoding}: {words}. If that is garbled, save it as UTF-8, or name its encoding if the dialog asks for one.</source>
   <translation>{layer} ist nicht in UTF-8 und wird als {encoding} gelesen: {words}. Ist das verstümmelt, speichern Sie die Datei als UTF-8, oder geben Sie die Kodierung an, wenn der Dialog danach fragt.</translation>
  </message>
  <message>
   <source>In {layer}, line {line} has a quotation mark that is not closed, so the rows after it would be lost. Mend it and run again.</source>
   <translation>In {layer} hat Zeile {line} ein nicht geschlossenes Anführungszeichen; die Zeilen danach gingen verloren. Korrigieren Sie das und starten Sie erneut.</translation>
  </message>
  <message>
   <source>Polygons that share an id became one zone, {count} in all: {features}.</source>
   <translation>Polygone mit derselben Kennung wurden zu einer Zone, insgesamt {count}: {features}.</translation>
  </message>
  <message>
   <source>Where the polygons of one zone differ, it gets NULL: in {fields}.</source>
   <translation>Wo sich die Polygone einer Zone unterscheiden, erhält sie NULL: in {fields}.</translation>
  </message>
  <message>
   <source>Choose {parameter}. The table needs a row for each journey, and its fields are: {fields}.</source>
   <translation>Wählen Sie {parameter}. Die Tabelle braucht eine Zeile je Weg; ihre Felder sind: {fields}.</translation>
  </message>
  <message>
   <source>{parameter} needs three different fields: from, to and time.</source>
   <translation>{parameter} braucht drei verschiedene Felder: Start, Ziel und Zeit.</translation>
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
   <source>The denominator {field} is 0 where the count is not, so no rate can reproduce the count of {features}. Correct those zones, or merge them with a neighbour.</source>
   <translation>Der Nenner {field} ist 0, wo die Anzahl es nicht ist, daher kann keine Rate die Anzahl für {features} wiedergeben. Korrigieren Sie diese Zonen oder verschmelzen Sie sie mit einer Nachbarzone.</translation>
  </message>
  <message>
   <source>Zones with no value in the denominator {field} are left out as no data, with their count of {count}: {features}.</source>
   <translation>Zonen ohne Wert im Nenner {field} werden samt ihrer Anzahl von {count} als fehlende Daten ausgelassen: {features}.</translation>
  </message>
  <message>
   <source>Field {field} holds bounds, such as {value}, which are taken as the values themselves: {features}.</source>
   <translation>Das Feld {field} enthält Schranken wie {value}, die als die Werte selbst gelten: {features}.</translation>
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
   <source>Field {field} is negative, for example {value}, at {features}. If that is a code for no data, list it in {parameter}.</source>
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
   <source>To keep a number as data, list it in {parameter} after an exclamation mark.</source>
   <translation>Um eine Zahl als Wert zu behalten, tragen Sie sie nach einem Ausrufezeichen in {parameter} ein.</translation>
  </message>
  <message>
   <source>Some offices write a dash for zero. If so, list it in {parameter}.</source>
   <translation>Manche Ämter schreiben einen Strich für null. Tragen Sie ihn in diesem Fall in {parameter} ein.</translation>
  </message>
  <message>
   <source>If the counts are truly signed, turn on {parameter}.</source>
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
   <source>In {layer}, an edge leaps most of the way round the globe, and is taken to go the short way: {features}. For the long way, add vertices along it.</source>
   <translation>In {layer} springt eine Kante fast um die ganze Erde; es wird der kurze Weg angenommen: {features}. Fügen Sie für den langen Weg Stützpunkte ein.</translation>
  </message>
  <message>
   <source>{layer} is set to stop at an invalid geometry, and has one: {features}.</source>
   <translation>{layer} soll bei einer ungültigen Geometrie anhalten und enthält eine: {features}.</translation>
  </message>
  <message>
   <source>{layer} is set to skip invalid geometries, so these have none: {features}.</source>
   <translation>{layer} soll ungültige Geometrien überspringen, daher haben diese keine: {features}.</translation>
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
   <source>{layer} has no CRS, so it is taken to be in the input's.</source>
   <translation>{layer} hat kein KBS, daher wird das der Eingabe angenommen.</translation>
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
   <source>The table has a row for each zone and stratum, such as an age and a sex. A zone's expected cases are those that it would have at the rates of all the zones. The ratio of observed to expected gets an exact 95% interval.</source>
   <translation>Die Tabelle hat eine Zeile je Zone und Schicht, etwa Alter und Geschlecht. Erwartet sind die Fälle, die eine Zone bei den Raten aller Zonen hätte. Das Verhältnis von beobachtet zu erwartet erhält ein exaktes 95-%-Intervall.</translation>
  </message>
  <message>
   <source>Each zone also gets a directly standardised rate per 100,000, with a 95% interval. Its standard is the population of all the zones, unless you give one, such as the European or the WHO standard, among the advanced parameters.</source>
   <translation>Jede Zone erhält auch eine direkt standardisierte Rate je 100.000 mit einem 95-%-Intervall. Standard ist die Bevölkerung aller Zonen, sofern Sie unter den erweiterten Parametern keinen angeben, etwa den Europa- oder den WHO-Standard.</translation>
  </message>
  <message>
   <source>If the population is published apart, or the table omits rows with no cases, give a population table too. An absent row of cases is then 0. Suppressed counts are named, and never taken as zero.</source>
   <translation>Wird die Bevölkerung getrennt veröffentlicht oder lässt die Tabelle Zeilen ohne Fälle weg, geben Sie auch eine Bevölkerungstabelle an. Eine fehlende Fallzeile gilt dann als 0. Gesperrte Anzahlen werden genannt und nie als null gewertet.</translation>
  </message>
  <message>
   <source>Then give observed and expected to Poisson kriging, or to High and low regions.</source>
   <translation>Geben Sie observed und expected dann an das Poisson-Kriging oder an die hohen und niedrigen Regionen.</translation>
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
   <source>The people at risk in each row, or their person-years. Leave it empty if they are in a population table.</source>
   <translation>Die Risikobevölkerung jeder Zeile oder ihre Personenjahre. Leer lassen, wenn sie in einer Bevölkerungstabelle steht.</translation>
  </message>
  <message>
   <source>Only for a table that has a blank or a dash where there were no cases.</source>
   <translation>Nur für eine Tabelle, die nichts oder einen Strich enthält, wo es keine Fälle gab.</translation>
  </message>
  <message>
   <source>A row for each zone and stratum: a CSV file, sheet or layer.</source>
   <translation>Eine Zeile je Zone und Schicht: CSV-Datei, Tabellenblatt oder Layer.</translation>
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
   <source>Choose the column with the people in {parameter}. The columns are {fields}.</source>
   <translation>Wählen Sie in {parameter} die Spalte mit den Personen. Die Spalten sind {fields}.</translation>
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
   <source>The zones have such fields already, so the new ones are {fields}.</source>
   <translation>Die Zonen haben solche Felder schon; die neuen heißen daher {fields}.</translation>
  </message>
  <message>
   <source>The people of each zone and stratum, for one year or for several. With it, a row that the table of cases lacks counts as 0 cases.</source>
   <translation>Die Personen jeder Zone und Schicht, für ein Jahr oder mehrere. Damit zählt eine Zeile, die in der Falltabelle fehlt, als 0 Fälle.</translation>
  </message>
  <message>
   <source>If not set, the field named under Population, or the only column of counts.</source>
   <translation>Falls nicht gesetzt, das unter Bevölkerung genannte Feld oder die einzige Spalte mit Anzahlen.</translation>
  </message>
  <message>
   <source>If not set, the column that matches the most zones.</source>
   <translation>Ohne Angabe die Spalte, die zu den meisten Zonen passt.</translation>
  </message>
  <message>
   <source>In the order of the strata. If not set, the fields with the same names or classes.</source>
   <translation>In der Reihenfolge der Schichten. Falls nicht gesetzt, die Felder mit denselben Namen oder Klassen.</translation>
  </message>
  <message>
   <source>Field with the people</source>
   <translation>Feld mit der Bevölkerung</translation>
  </message>
  <message>
   <source>Field with the ids</source>
   <translation>Feld mit den IDs</translation>
  </message>
  <message>
   <source>Fields with the strata</source>
   <translation>Felder mit den Schichten</translation>
  </message>
  <message>
   <source>A table with a row for each stratum, such as an age, and its count or share in a standard population. It changes only the direct rates. If not set, the population of all the zones.</source>
   <translation>Eine Tabelle mit einer Zeile je Schicht, etwa einem Alter, und deren Anzahl oder Anteil in einer Standardbevölkerung. Sie ändert nur die direkt standardisierten Raten. Ohne Angabe die Bevölkerung aller Zonen.</translation>
  </message>
  <message>
   <source>If not set, the only column of numbers.</source>
   <translation>Ohne Angabe die einzige Spalte mit Zahlen.</translation>
  </message>
  <message>
   <source>One for each of the strata, in their order; or fewer. If not set, the fields with the same names or classes.</source>
   <translation>Eines je Schichtmerkmal, in deren Reihenfolge, oder weniger. Ohne Angabe die Felder mit denselben Namen oder Klassen.</translation>
  </message>
  <message>
   <source>Choose the field with the people in {parameter}, or give a {table}.</source>
   <translation>Wählen Sie in {parameter} das Feld mit den Personen, oder geben Sie eine {table} an.</translation>
  </message>
  <message>
   <source>The people are in {field}, the only column of counts. {parameter} overrides that.</source>
   <translation>Die Personen stehen in {field}, der einzigen Spalte mit Anzahlen. {parameter} setzt das außer Kraft.</translation>
  </message>
  <message>
   <source>In {parameter}: {message}</source>
   <translation>In {parameter}: {message}</translation>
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
   <source>No zone has a reliable rate, which needs 20 cases and an interval.</source>
   <translation>Keine Zone hat eine zuverlässige Rate; dafür sind 20 Fälle und ein Intervall nötig.</translation>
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
   <source>No zone is shown to have more {field} than expected.</source>
   <translation>Für keine Zone ist nachgewiesen, dass sie mehr {field} hat als erwartet.</translation>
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
   <source>They are per 100,000 of the population at risk, summed over any periods, and have the 95% gamma interval of Fay and Feuer (1997). A rate is marked as unreliable if its relative standard error is above 22%, as that of fewer than 20 cases is.</source>
   <translation>Sie gelten je 100.000 der Risikobevölkerung, summiert über etwaige Zeiträume, und haben das 95-%-Gamma-Intervall nach Fay und Feuer (1997). Eine Rate wird als unzuverlässig gekennzeichnet, wenn ihr relativer Standardfehler über 22 % liegt, wie bei weniger als 20 Fällen.</translation>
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
   <source>Each point's count is spread over the land that is nearer to it than to any other, and then smoothed without leaving that land. Detail is fine where points crowd and broad where they are sparse. Points at the same place add up.</source>
   <translation>Die Anzahl jedes Punktes wird über das Gebiet verteilt, das ihm näher liegt als jedem anderen, und dann geglättet, ohne dieses Gebiet zu verlassen. Das Ergebnis ist fein, wo die Punkte dicht liegen, und grob, wo sie spärlich sind. Punkte am selben Ort werden addiert.</translation>
  </message>
  <message>
   <source>The points, in any CRS.</source>
   <translation>Die Punkte, in beliebigem KBS.</translation>
  </message>
  <message>
   <source>Polygons that bound the surface; points outside are left out, with a warning. If not set, the points' convex hull with a margin.</source>
   <translation>Polygone, die die Oberfläche begrenzen; Punkte außerhalb werden mit einer Warnung ausgelassen. Ohne Angabe die konvexe Hülle der Punkte mit einem Rand.</translation>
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
   <source>{parameter} lists classes that do not occur under the zones: {labels}.</source>
   <translation>{parameter} nennt Klassen, die unter den Zonen nicht vorkommen: {labels}.</translation>
  </message>
  <message>
   <source>{parameter} lists classes that are in both layers, and applies to both: {labels}.</source>
   <translation>{parameter} nennt Klassen, die in beiden Layern vorkommen, und gilt für beide: {labels}.</translation>
  </message>
  <message>
   <source>{layer} holds {value}, but its values must be finite and not negative. If that is a code for no data, set it as the raster's no-data value.</source>
   <translation>{layer} enthält {value}, die Werte müssen aber endlich und dürfen nicht negativ sein. Falls das ein Code für fehlende Daten ist, legen Sie ihn als Leerwert des Rasters fest.</translation>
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
   <source>{parameter} is a picture in three bands of colour, and not a map of class codes. Use the product's own single-band file, or GDAL's RGB to PCT.</source>
   <translation>{parameter} ist ein Bild mit drei Farbkanälen und keine Karte von Klassencodes. Verwenden Sie die einkanalige Datei des Produkts oder GDALs RGB nach PCT.</translation>
  </message>
  <message>
   <source>{parameter} has nobody under the zones.</source>
   <translation>{parameter} enthält unter den Zonen niemanden.</translation>
  </message>
  <message>
   <source>{layer} looks like a map of classes. If it is, give it as {cover}.</source>
   <translation>{layer} sieht nach einer Klassenkarte aus. Falls ja, geben Sie sie als {cover} an.</translation>
  </message>
  <message>
   <source>{parameter} has more than {limit} distinct values, so it is no map of classes. Give a measurement among the other layers, with a continuous style.</source>
   <translation>{parameter} hat mehr als {limit} verschiedene Werte und ist daher keine Klassenkarte. Geben Sie eine Messgröße unter den weiteren Layern an, mit einem kontinuierlichen Stil.</translation>
  </message>
  <message>
   <source>{layer} has no data over {share:.0%} of the zones' area, which counts as uninhabited. If the grid only stops short there, use one that covers the zones.</source>
   <translation>{layer} hat auf {share:.0%} der Zonenfläche keine Daten; diese gilt als unbewohnt. Wenn das Raster dort nur endet, verwenden Sie eines, das die Zonen abdeckt.</translation>
  </message>
  <message>
   <source>{layer} has no data over {share:.0%} of the zones' area. That part gets a weight of its own.</source>
   <translation>{layer} hat auf {share:.0%} der Zonenfläche keine Daten. Dieser Teil erhält ein eigenes Gewicht.</translation>
  </message>
  <message>
   <source>{parameter} must have polygons or points.</source>
   <translation>{parameter} muss Polygone oder Punkte enthalten.</translation>
  </message>
  <message>
   <source>{layer} mixes kinds of shape, and {count} of its features are left out, such as {features}.</source>
   <translation>{layer} mischt Geometrietypen, und {count} seiner Objekte bleiben unberücksichtigt, etwa {features}.</translation>
  </message>
  <message>
   <source>Field {field} holds no floors or heights, so it is not used.</source>
   <translation>Das Feld {field} enthält weder Geschosse noch Höhen und wird daher nicht verwendet.</translation>
  </message>
  <message>
   <source>Field {field} gives the floors of {share:.0%} of the buildings. The usual one has {floors}. Values are read as heights if their unit, their size or the field's name says so.</source>
   <translation>Das Feld {field} nennt die Geschosse von {share:.0%} der Gebäude. Das übliche hat {floors}. Werte werden als Höhen gelesen, wenn ihre Einheit, ihre Größe oder der Feldname dafür spricht.</translation>
  </message>
  <message>
   <source>Field {field} of {parameter} has {count} distinct values, but a field of classes has from 1 to {limit}.</source>
   <translation>Das Feld {field} von {parameter} hat {count} verschiedene Werte, ein Klassenfeld hat aber 1 bis {limit}.</translation>
  </message>
  <message>
   <source>Every count is 0, so there is no cartogram.</source>
   <translation>Jede Anzahl ist 0, daher gibt es kein Kartogramm.</translation>
  </message>
  <message>
   <source>Some zones did not reach their area on the cartogram. The worst, off by {worst:.1%}, come first: {features}. Zones within 5% of their area hold {share:.2%} of the count. The surface's zone totals are exact.</source>
   <translation>Einige Zonen haben im Kartogramm ihre Fläche nicht erreicht. Die schlechtesten, mit {worst:.1%} Abweichung, stehen zuerst: {features}. Zonen mit höchstens 5 % Flächenabweichung enthalten {share:.2%} der Anzahl. Die Zonensummen der Oberfläche sind exakt.</translation>
  </message>
  <message>
   <source>The two dates do not cover the same land, or lack a count, in some targets. So that this does not pass for growth, their change is NULL: {features}.</source>
   <translation>In einigen Zielen decken die beiden Zeitpunkte nicht dasselbe Land ab, oder eine Anzahl fehlt. Damit das nicht als Wachstum gilt, ist ihre Veränderung NULL: {features}.</translation>
  </message>
  <message>
   <source>The earlier zones cover land that the later ones do not. The {count} that are put there are not compared.</source>
   <translation>Die früheren Zonen decken Land ab, das den späteren fehlt. Die {count}, die dort liegen, werden nicht verglichen.</translation>
  </message>
  <message>
   <source>The {compared} targets that are compared go from {old} to {new}. {rises} clearly rise, and {falls} clearly fall.</source>
   <translation>Die {compared} verglichenen Ziele gehen von {old} auf {new}. {rises} steigen eindeutig, und {falls} sinken eindeutig.</translation>
  </message>
  <message>
   <source>Of {total} in {layer}, {inside} are inside the targets.</source>
   <translation>Von {total} in {layer} liegen {inside} in den Zielen.</translation>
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
   <source>The earlier count is 0 on all the land that is compared, so it has no growth.</source>
   <translation>Die frühere Anzahl ist auf dem ganzen verglichenen Land 0 und hat daher kein Wachstum.</translation>
  </message>
  <message>
   <source>as classes</source>
   <translation>als Klassen</translation>
  </message>
  <message>
   <source>as a measurement</source>
   <translation>als Messwert</translation>
  </message>
  <message>
   <source>as areas</source>
   <translation>als Flächen</translation>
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
   <source>Its legend is that of {legend}, so open water gets nobody.</source>
   <translation>Seine Legende ist die von {legend}, daher bleibt offenes Wasser leer.</translation>
  </message>
  <message>
   <source>Its given weights apply.</source>
   <translation>Die vorgegebenen Gewichte gelten.</translation>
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
   <source>{layer} was of no use: it tells too little about the counts.</source>
   <translation>{layer} war nutzlos: Der Layer sagt zu wenig über die Anzahlen aus.</translation>
  </message>
  <message>
   <source>Nothing is learned from {layer}.</source>
   <translation>Aus {layer} wird nichts gelernt.</translation>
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
   <source>There are too few zones to learn from: it takes {count} or more, with some count. Buildings, population grids, points and lines are still used, and known legends and given weights apply.</source>
   <translation>Es gibt zu wenige Zonen, um daraus zu lernen: Nötig sind mindestens {count} mit einer Anzahl. Gebäude, Bevölkerungsraster, Punkte und Linien werden dennoch verwendet, und bekannte Legenden und vorgegebene Gewichte gelten.</translation>
  </message>
  <message>
   <source>In {layer}, {count} of the footprints lie partly or wholly under others. Their common ground counts once, which leaves out {share:.1%} of the footprints' area.</source>
   <translation>In {layer} liegen {count} der Grundrisse teilweise oder ganz unter anderen. Ihre gemeinsame Fläche zählt einmal, wodurch {share:.1%} der Grundrissfläche entfallen.</translation>
  </message>
  <message>
   <source>{layer} may not be {legend}: the counts are densest where that has water, which gets nobody. If it is another product, set {parameter} to None.</source>
   <translation>{layer} ist vielleicht nicht {legend}: Die Anzahlen sind dort am dichtesten, wo diese Legende Wasser hat, das niemanden erhält. Wenn es ein anderes Produkt ist, setzen Sie {parameter} auf Keine.</translation>
  </message>
  <message>
   <source>Zones with {share:.0%} of the count have nothing in {layer}, which is taken not to cover them. In a zone that it covers only in part, that part gets too many.</source>
   <translation>Zonen mit {share:.0%} der Anzahl haben nichts in {layer} und gelten als nicht abgedeckt. In einer nur teilweise abgedeckten Zone erhält dieser Teil zu viele.</translation>
  </message>
  <message>
   <source>Some zones have a count, but hold only water, excluded land or a weight of 0. So that nobody is lost, they get even weights: {features}.</source>
   <translation>Einige Zonen haben eine Anzahl, enthalten aber nur Wasser, ausgeschlossenes Land oder das Gewicht 0. Damit niemand verloren geht, erhalten sie gleichmäßige Gewichte: {features}.</translation>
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
   <source>A default grid that is fine enough for {layer} would be slow, so its detail is lost in cells of {size} m. Set {parameter} to {needed} m to use it all.</source>
   <translation>Ein Standardgitter, das fein genug für {layer} ist, wäre langsam; die Details gehen daher in Zellen von {size} m verloren. Setzen Sie {parameter} auf {needed} m, um sie ganz zu nutzen.</translation>
  </message>
  <message>
   <source>A default grid that is fine enough for {layer} would be slow, so its detail is lost in cells of {size} m. Set {parameter} to {needed} m, the least that fits, to use more of it.</source>
   <translation>Ein Standardgitter, das fein genug für {layer} ist, wäre langsam; die Details gehen daher in Zellen von {size} m verloren. Setzen Sie {parameter} auf {needed} m, den kleinsten möglichen Wert, um mehr davon zu nutzen.</translation>
  </message>
  <message>
   <source>A cell size of {size} m would make {cells} million cells, and the limit is {limit} million. A cell size of {fitting} m would fit.</source>
   <translation>Eine Zellgröße von {size} m ergäbe {cells} Millionen Zellen, die Grenze liegt bei {limit} Millionen. Eine Zellgröße von {fitting} m würde passen.</translation>
  </message>
  <message>
   <source>Some zones are smaller or thinner than a cell and hold no cell centre. Their means appear only in cells that no other zone holds: {features}. A smaller cell size would resolve them.</source>
   <translation>Einige Zonen sind kleiner oder schmaler als eine Zelle und enthalten keinen Zellmittelpunkt. Ihre Mittelwerte erscheinen nur in Zellen, die zu keiner anderen Zone gehören: {features}. Mit kleineren Zellen ließen sie sich abbilden.</translation>
  </message>
  <message>
   <source>Some zones overlap or are duplicates: {features}. A shared cell counts only toward the mean of the smallest of them. That matters little for a sliver, but a zone with no cell of its own has no effect on the surface.</source>
   <translation>Einige Zonen überlappen sich oder sind Duplikate: {features}. Eine gemeinsame Zelle zählt nur zum Mittelwert der kleinsten von ihnen. Bei einem schmalen Streifen fällt das kaum ins Gewicht, aber eine Zone ohne eigene Zelle wirkt nicht auf die Oberfläche.</translation>
  </message>
  <message>
   <source>Some zones are smaller or thinner than a cell and hold no cell centre. Their count of {count} goes, unsmoothed, to the cells that they overlap: {features}. A smaller cell size would resolve them.</source>
   <translation>Einige Zonen sind kleiner oder schmaler als eine Zelle und enthalten keinen Zellmittelpunkt. Ihre Anzahl von {count} geht ungeglättet an die Zellen, die sie überlappen: {features}. Mit kleineren Zellen ließen sie sich abbilden.</translation>
  </message>
  <message>
   <source>Some zones overlap, are duplicates or lie hidden under others. All their counts are kept: {features}.</source>
   <translation>Einige Zonen überlappen sich, sind Duplikate oder liegen unter anderen verborgen. Alle ihre Anzahlen bleiben erhalten: {features}.</translation>
  </message>
  <message>
   <source>{raster} is all zero in some zones, which get even weights: {features}.</source>
   <translation>{raster} ist in einigen Zonen überall null; sie erhalten gleichmäßige Gewichte: {features}.</translation>
  </message>
  <message>
   <source>The pycnophylactic surface leaves most of some populated zones empty, which is no evidence that nobody lives there: {features}. The best estimate (isopleth:dasymetric, or that method where there is a choice) does not.</source>
   <translation>Die pyknophylaktische Oberfläche lässt einige bewohnte Zonen größtenteils leer; das belegt nicht, dass dort niemand lebt: {features}. Die beste Schätzung (isopleth:dasymetric oder, wo wählbar, diese Methode) tut das nicht.</translation>
  </message>
  <message>
   <source>The smoothing did not converge: it stopped an estimated {distance:.0e} from the smoothest surface, short of the tolerance. Zone totals are still exact.</source>
   <translation>Die Glättung ist nicht konvergiert: Sie endete in einem geschätzten Abstand von {distance:.0e} zur glattesten Oberfläche, ohne die Toleranz zu erreichen. Die Zonensummen sind dennoch exakt.</translation>
  </message>
  <message>
   <source>Kriging puts every zone in one system, and takes at most {limit} zones, not {count}. Use the pycnophylactic surface, or split the layer.</source>
   <translation>Kriging fasst alle Zonen in einem Gleichungssystem zusammen und erlaubt höchstens {limit} Zonen, nicht {count}. Verwenden Sie die pyknophylaktische Oberfläche oder teilen Sie den Layer.</translation>
  </message>
  <message>
   <source>Kriging transforms four times the grid at each step, and takes at most {limit} cells, not {count}. Use a larger cell size.</source>
   <translation>Kriging transformiert in jedem Schritt das Vierfache des Gitters und erlaubt höchstens {limit} Zellen, nicht {count}. Erhöhen Sie die Zellengröße.</translation>
  </message>
  <message>
   <source>Kriging takes at most {limit} zones and cells with points together, not {count}. Use fewer points, or a larger cell size.</source>
   <translation>Kriging nimmt zusammen höchstens {limit} Zonen und Zellen mit Punkten, nicht {count}. Verwenden Sie weniger Punkte oder eine größere Zellgröße.</translation>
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
   <source>This grid takes from 0 to {limit} simulations, not {count}.</source>
   <translation>Dieses Gitter erlaubt 0 bis {limit} Simulationen, nicht {count}.</translation>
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
   <source>These densities are too skewed for the linear scale's intervals. Its standard deviation and simulations are too narrow in dense places, and too wide elsewhere. For counts that are not negative, set {parameter} to logarithmic.</source>
   <translation>Diese Dichten sind zu schief verteilt für die Intervalle der linearen Skala. Standardabweichung und Simulationen sind an dichten Orten zu eng und anderswo zu weit. Setzen Sie {parameter} für nicht negative Anzahlen auf logarithmisch.</translation>
  </message>
  <message>
   <source>These means are too skewed for the linear scale's intervals, which take errors to be alike everywhere. For means that are not negative, set {parameter} to logarithmic.</source>
   <translation>Diese Mittelwerte sind zu schief verteilt für die Intervalle der linearen Skala, die überall gleiche Fehler annehmen. Setzen Sie {parameter} für nicht negative Mittelwerte auf logarithmisch.</translation>
  </message>
  <message>
   <source>Cells fixed by points: {count}. They are too few to take part in fitting the variogram.</source>
   <translation>Durch Punkte festgelegte Zellen: {count}. Sie sind zu wenige, um in die Anpassung des Variogramms einzugehen.</translation>
  </message>
  <message>
   <source>Cells fixed by points: {count}. They take part in fitting the variogram, beside the zones.</source>
   <translation>Durch Punkte festgelegte Zellen: {count}. Sie gehen neben den Zonen in die Anpassung des Variogramms ein.</translation>
  </message>
  <message>
   <source>{parameter} does not overlap any zone with a value. Check that both have the right CRS.</source>
   <translation>Kein Punkt aus {parameter} liegt in einer Zone mit Wert. Prüfen Sie, ob beide das richtige KBS haben.</translation>
  </message>
  <message>
   <source>Zones smaller than a cell put more into the cells of some points than their values allow: {features}. Use a smaller cell size, or remove those points.</source>
   <translation>Zonen, die kleiner als eine Zelle sind, bringen mehr in die Zellen einiger Punkte ein, als deren Werte zulassen: {features}. Verwenden Sie eine kleinere Zellgröße oder entfernen Sie diese Punkte.</translation>
  </message>
  <message>
   <source>Some points are negative, which this surface cannot be: {features}. Signed data need the linear scale and {parameter}.</source>
   <translation>Einige Punkte sind negativ, was diese Oberfläche nicht sein kann: {features}. Daten mit Vorzeichen brauchen die lineare Skala und {parameter}.</translation>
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
   <source>The margins in {field} are far smaller than a survey's would be. They must be those of the count, and not of a share or a percentage.</source>
   <translation>Die Fehlerspannen in {field} sind viel kleiner als bei einer Stichprobe. Sie müssen für die Anzahl gelten, nicht für einen Anteil oder Prozentwert.</translation>
  </message>
  <message>
   <source>Some zones have no margin, or one of 0 on an estimate of none or all. They are given the usual margin of zones like them: {features}.</source>
   <translation>Einige Zonen haben keine Fehlerspanne, oder 0 bei einer Schätzung von niemandem oder allen. Sie erhalten die übliche Spanne ähnlicher Zonen: {features}.</translation>
  </message>
  <message>
   <source>The rates vary no more than chance would make them, so the risk is flat.</source>
   <translation>Die Raten schwanken nicht stärker als durch Zufall, daher ist das Risiko flach.</translation>
  </message>
  <message>
   <source>The rates vary no more than chance would make them, so the true risk may well be flat. Read the map with the probability of a raised risk.</source>
   <translation>Die Raten schwanken nicht stärker als durch Zufall; das wahre Risiko kann also flach sein. Lesen Sie die Karte zusammen mit der Wahrscheinlichkeit eines erhöhten Risikos.</translation>
  </message>
  <message>
   <source>Some zones have nobody at risk: {features}. A zone's risk is a mean over its people, so their standard deviation, interval and probability are NULL. The risk given is only the mean of the map's cells there.</source>
   <translation>Einige Zonen haben keine Risikobevölkerung: {features}. Das Risiko einer Zone ist ein Mittel über ihre Menschen, daher sind ihre Standardabweichung, ihr Intervall und ihre Wahrscheinlichkeit NULL. Das angegebene Risiko ist nur das Mittel der dortigen Kartenzellen.</translation>
  </message>
  <message>
   <source>Some zones have far more or fewer cases than their risk on this map allows: {features}. Each seems to differ on its own, which is smoothed away here. Check its data, and read its raw rate.</source>
   <translation>Einige Zonen haben weit mehr oder weniger Fälle, als ihr Risiko auf dieser Karte zulässt: {features}. Jede scheint für sich abzuweichen, was hier weggeglättet wird. Prüfen Sie ihre Daten und lesen Sie ihre rohe Rate.</translation>
  </message>
  <message>
   <source>These covariates need {needed} zones with people or more, and there are {count}.</source>
   <translation>Diese Kovariaten brauchen mindestens {needed} bewohnte Zonen; es gibt {count}.</translation>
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
   <source>No estimate above zero has a margin above zero.</source>
   <translation>Keine Schätzung über null hat eine Fehlerspanne über null.</translation>
  </message>
  <message>
   <source>There are no cases, so there is no risk to map.</source>
   <translation>Es gibt keine Fälle und daher kein Risiko zu kartieren.</translation>
  </message>
  <message>
   <source>Outlines within {gap} are one border.</source>
   <translation>Umrisse im Abstand von bis zu {gap} gelten als eine Grenze.</translation>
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
   <source>{fields}: {dots} dots of {value} stand for a count of {total}.</source>
   <translation>{fields}: {dots} Punkte zu je {value} stehen für eine Anzahl von {total}.</translation>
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
   <source>Learning from {field}.</source>
   <translation>Lernen aus {field}.</translation>
  </message>
  <message>
   <source>No zone has a value in every field.</source>
   <translation>Keine Zone hat in allen Feldern einen Wert.</translation>
  </message>
  <message>
   <source>A count of {count} in {field} is left out, as its zones lack another field.</source>
   <translation>Eine Anzahl von {count} in {field} wird ausgelassen, da ihren Zonen ein anderes Feld fehlt.</translation>
  </message>
  <message>
   <source>Some zones reach no other, even at the span of {span}: {features}.</source>
   <translation>Einige Zonen erreichen keine andere, selbst bei der Reichweite {span}: {features}.</translation>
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
   <source>A count of {count} in {layer} is left out, as it lies off the globe or has no place in the grid's CRS.</source>
   <translation>Eine Anzahl von {count} in {layer} wird ausgelassen, da sie außerhalb des Globus liegt oder sich im KBS des Gitters nicht verorten lässt.</translation>
  </message>
  <message>
   <source>{parameter} plays no part in this measure.</source>
   <translation>{parameter} spielt für dieses Maß keine Rolle.</translation>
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
   <source>This grid takes at most {most} spans. Give fewer, or a larger cell size.</source>
   <translation>Dieses Gitter erlaubt höchstens {most} Reichweiten. Geben Sie weniger an oder erhöhen Sie die Zellengröße.</translation>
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
   <source>Beta must lie between 0.1 and 20, not {value}.</source>
   <translation>Beta muss zwischen 0.1 und 20 liegen, nicht bei {value}.</translation>
  </message>
  <message>
   <source>{layer} holds an infinite value.</source>
   <translation>{layer} enthält einen unendlichen Wert.</translation>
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
   <source>The smallest span that the input supports is {span}.</source>
   <translation>Die kleinste Reichweite, die die Eingabe erlaubt, ist {span}.</translation>
  </message>
  <message>
   <source>A span of {span} is below the minimum span of {minimum}. Its map shows the zoning as much as the data: other zones would give another map.</source>
   <translation>Eine Reichweite von {span} liegt unter der kleinsten Reichweite von {minimum}. Ihre Karte zeigt die Zoneneinteilung ebenso wie die Daten: Andere Zonen ergäben eine andere Karte.</translation>
  </message>
  <message>
   <source>{parameter} separates no cells of the zones, and so has no effect. Check that it crosses them, and that both have the right CRS.</source>
   <translation>{parameter} trennt keine Zellen der Zonen und hat daher keine Wirkung. Prüfen Sie, ob der Layer die Zonen kreuzt und ob beide das richtige KBS haben.</translation>
  </message>
  <message>
   <source>Pairs of neighbouring cells that barriers separate: {pairs}. Parts of the land that they cut off, and that are treated as islands: {parts}.</source>
   <translation>Paare benachbarter Zellen, die durch Barrieren getrennt sind: {pairs}. Dadurch abgetrennte Landteile, die als Inseln behandelt werden: {parts}.</translation>
  </message>
  <message>
   <source>{parameter} is below the value of some zones, so no surface can keep under it and reproduce them: {features}. The highest value is {highest}.</source>
   <translation>{parameter} liegt unter dem Wert einiger Zonen, sodass keine Oberfläche darunter bleiben und diese wiedergeben kann: {features}. Der höchste Wert ist {highest}.</translation>
  </message>
  <message>
   <source>{message} On this grid, the densest needs a maximum that is at least {factor} times as high. A zone has only the cells whose centres it holds, so if it nearly fits, a smaller cell size may be enough.</source>
   <translation>{message} Auf diesem Gitter braucht die dichteste ein Maximum, das mindestens {factor}-mal so hoch ist. Eine Zone hat nur die Zellen, deren Mittelpunkte sie enthält; passt sie fast, kann eine kleinere Zellgröße genügen.</translation>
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
   <source>{layer} covers the zones, so it is taken as land, with its outline as coast.</source>
   <translation>{layer} überdeckt die Zonen und gilt daher als Land, mit dem Umriss als Küste.</translation>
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
   <source>{parameter} is not set, so it is taken as the points' convex hull, widened by half of their spacing.</source>
   <translation>{parameter} ist nicht gesetzt und gilt daher als die konvexe Hülle der Punkte, erweitert um deren halben Abstand.</translation>
  </message>
  <message>
   <source>{means} cannot be combined with {denominator}, since a mean is divided already. For a mean per person, give each zone's total with the denominator, or give a population surface as {weights}.</source>
   <translation>{means} lässt sich nicht mit {denominator} kombinieren, da ein Mittelwert bereits geteilt ist. Geben Sie für einen Mittelwert je Person die Summe jeder Zone mit dem Nenner an, oder eine Bevölkerungsoberfläche als {weights}.</translation>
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
   <source>There are {bins} bins and {edges} edges. Give each bin's lower edge, such as 0, 10, 25, 50; and the top bin's upper edge, if it has one.</source>
   <translation>Es gibt {bins} Klassen und {edges} Grenzen. Geben Sie die Untergrenze jeder Klasse an, etwa 0, 10, 25, 50; und die Obergrenze der obersten, falls sie eine hat.</translation>
  </message>
  <message>
   <source>The edges of the bins must rise, in the bins' own order.</source>
   <translation>Die Klassengrenzen müssen steigen, in der Reihenfolge der Klassen.</translation>
  </message>
  <message>
   <source>Some medians lie in the open top bin. They are given as its lower edge, {edge:.12g}, and may be far higher: {features}.</source>
   <translation>Einige Mediane liegen in der offenen obersten Klasse. Sie werden als deren Untergrenze angegeben, {edge:.12g}, und können weit höher sein: {features}.</translation>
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
   <source>Counts follow {layer}. Land cover and the like serve only where it has none.</source>
   <translation>Die Anzahlen folgen {layer}. Landbedeckung und Ähnliches dienen nur dort, wo dieser Layer nichts enthält.</translation>
  </message>
  <message>
   <source>Every field follows the surface of {field}, which has the largest total. To choose another, set {parameter}.</source>
   <translation>Jedes Feld folgt der Oberfläche von {field}, das die größte Summe hat. Um ein anderes zu wählen, setzen Sie {parameter}.</translation>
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
   <source>Some polygons of {layer} lie partly or wholly under others, and their common ground counts once: {features}. To count each in full, give its area as {field}.</source>
   <translation>Einige Polygone von {layer} liegen teilweise oder ganz unter anderen, und ihre gemeinsame Fläche zählt einmal: {features}. Um jedes voll zu zählen, geben Sie seine Fläche als {field} an.</translation>
  </message>
  <message>
   <source>Some polygons of {layer} lie partly or wholly under others, and each counts for its whole weight: {features}. If they are duplicates, remove them.</source>
   <translation>Einige Polygone von {layer} liegen teilweise oder ganz unter anderen, und jedes zählt mit seinem ganzen Gewicht: {features}. Wenn es Duplikate sind, entfernen Sie sie.</translation>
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
   <source>Best estimate</source>
   <translation>Beste Schätzung</translation>
  </message>
  <message>
   <source>Nothing can be learned about {layer} from negative counts. Move them without it.</source>
   <translation>Aus negativen Anzahlen lässt sich nichts über {layer} lernen. Übertragen Sie sie ohne diesen Layer.</translation>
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
   <source>The estimate of the margin {margin} is not chosen, so it is combined as a root sum of squares. That is too large for a mean, or where estimates are 0. Choose its estimate too.</source>
   <translation>Der Schätzwert zur Fehlermarge {margin} ist nicht gewählt, daher wird sie als Wurzel der Quadratsumme zusammengefasst. Das ist zu groß für einen Mittelwert oder wo Schätzwerte 0 sind. Wählen Sie auch ihren Schätzwert.</translation>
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
   <source>There is no value in {field} for source {sources}. The result is partial, or NULL, for target {targets}.</source>
   <translation>In der Quelle gibt es für {sources} keinen Wert in {field}. Im Ziel ist das Ergebnis für {targets} unvollständig oder NULL.</translation>
  </message>
  <message>
   <source>{field} exceeds {whole} in source {features}, so it is not a part of it. Its percentage is a ratio, which may be over 100.</source>
   <translation>{field} übersteigt {whole} in der Quellzone {features}, ist also kein Teil davon. Sein Prozentwert ist ein Verhältnis, das über 100 liegen kann.</translation>
  </message>
  <message>
   <source>The denominator {field} has no margin of error, so it is taken as exact. If it has one, choose that in {parameter}.</source>
   <translation>Der Nenner {field} hat keine Fehlermarge und gilt daher als exakt. Falls er eine hat, wählen Sie sie in {parameter}.</translation>
  </message>
  <message>
   <source>Some targets lie well outside the sources, which cover less than {percent}% of them: {features}. Nobody is counted in the rest of such a target, so check its field 'covered', or give sources that reach further.</source>
   <translation>Einige Zielzonen liegen deutlich außerhalb der Quellzonen, die weniger als {percent} % von ihnen abdecken: {features}. Im Rest einer solchen Zielzone wird niemand gezählt; prüfen Sie daher ihr Feld 'covered', oder geben Sie Quellzonen an, die weiter reichen.</translation>
  </message>
  <message>
   <source>{parameter} moved {count} in {field} into the targets, from the parts of the sources that lie outside them.</source>
   <translation>{parameter} hat {count} in {field} aus den außerhalb liegenden Teilen der Quellzonen in die Zielzonen verschoben.</translation>
  </message>
  <message>
   <source>{parameter} gave the targets the whole of some sources that lie well outside them, with as little as {percent}% inside: {features}. Those targets may get far too many. Leave out such sources, or turn the option off.</source>
   <translation>{parameter} hat den Zielzonen einige Quellzonen ganz zugeteilt, die deutlich außerhalb liegen, teils mit nur {percent} % innerhalb: {features}. Diese Zielzonen erhalten womöglich viel zu viel. Lassen Sie solche Quellzonen weg, oder schalten Sie die Option aus.</translation>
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
   <source>Of {total} in {field}, {count} lies in no target.</source>
   <translation>Von {total} in {field} liegt eine Anzahl von {count} in keiner Zielzone.</translation>
  </message>
  <message>
   <source>{part} is a part of {whole} in every source, but the parts exceed it or do not add up to it in {count} of the targets, since each field has its own surface. Set {parameter} to keep them together.</source>
   <translation>{part} ist in jeder Quellzone ein Teil von {whole}, aber in {count} der Zielzonen übersteigen die Teile das Ganze oder ergeben es nicht, da jedes Feld seine eigene Oberfläche hat. Setzen Sie {parameter}, um sie zusammenzuhalten.</translation>
  </message>
  <message>
   <source>Rounding keeps every total, but could not also keep these fields in step with their parts in every target: {fields}.</source>
   <translation>Die Rundung erhält jede Summe, konnte aber diese Felder nicht in jeder Zielzone mit ihren Teilen im Einklang halten: {fields}.</translation>
  </message>
  <message>
   <source>Set either {field} or {similar}. A related count already tells how the targets differ in size.</source>
   <translation>Setzen Sie entweder {field} oder {similar}. Eine verwandte Anzahl zeigt bereits, wie sich die Zielzonen in der Größe unterscheiden.</translation>
  </message>
  <message>
   <source>{field} is 0 or missing in every target, so it cannot share out the counts.</source>
   <translation>{field} ist in jeder Zielzone 0 oder fehlt und kann die Anzahlen daher nicht verteilen.</translation>
  </message>
  <message>
   <source>{parameter} suits targets that do not overlap. Where they do, it has little or no effect, and the estimates need not add up: source {features}.</source>
   <translation>{parameter} eignet sich für Zielzonen, die sich nicht überlappen. Wo sie es tun, wirkt es kaum oder gar nicht, und die Schätzungen müssen sich nicht zur Summe ergänzen: Quellzone {features}.</translation>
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
   <source>{parameter} plays no part in a pooled rate, since nobody lives there.</source>
   <translation>{parameter} spielt bei einer gepoolten Rate keine Rolle, da dort niemand lebt.</translation>
  </message>
  <message>
   <source>The smoothing distance is {distance} m, about one and a half times the width of the median zone. Set {parameter} to choose another.</source>
   <translation>Die Glättungsdistanz beträgt {distance} m, etwa das Anderthalbfache der medianen Zonenbreite. Mit {parameter} wählen Sie eine andere.</translation>
  </message>
  <message>
   <source>The smoothing distance is under three cells, so the result is smoother and less exact than asked. Use a smaller cell size, or {parameter}.</source>
   <translation>Die Glättungsdistanz ist kürzer als drei Zellen, daher ist das Ergebnis glatter und ungenauer als verlangt. Verringern Sie die Zellengröße oder aktivieren Sie {parameter}.</translation>
  </message>
  <message>
   <source>Some zones overlap or are duplicates, so their levels are averaged: {features}.</source>
   <translation>Einige Zonen überlappen sich oder sind Duplikate, daher werden ihre Niveauwerte gemittelt: {features}.</translation>
  </message>
  <message>
   <source>Some zones take up to {percent}% of their smoothed level from outside the zones, and not from the data: {features}. To keep their levels true, set {parameter} to ignored.</source>
   <translation>Einige Zonen beziehen bis zu {percent} % ihres geglätteten Niveaus von außerhalb der Zonen statt aus den Daten: {features}. Damit ihre Niveaus stimmen, setzen Sie {parameter} auf ignoriert.</translation>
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
   <source>{parameter} takes a raster of at most {limit} cells, not {count}. Resample it to larger cells first; a third of the smoothing distance loses nothing.</source>
   <translation>{parameter} nimmt ein Raster mit höchstens {limit} Zellen an, nicht {count}. Rechnen Sie es zuerst auf größere Zellen um; ein Drittel der Glättungsdistanz verliert nichts.</translation>
  </message>
  <message>
   <source>Set {parameter}: try {h} m.</source>
   <translation>Setzen Sie {parameter}: etwa {h} m.</translation>
  </message>
  <message>
   <source>There would be {count} regions, and the limit is {limit}. Set {parameter}, or a longer smoothing distance.</source>
   <translation>Es gäbe {count} Regionen, die Grenze liegt bei {limit}. Setzen Sie {parameter} oder eine längere Glättungsdistanz.</translation>
  </message>
  <message>
   <source>No place passes the test: all of the regions could be chance.</source>
   <translation>Kein Ort besteht den Test: Alle Regionen könnten Zufall sein.</translation>
  </message>
  <message>
   <source>{parameter} must be 20 or more for any p-value to be under 0.05.</source>
   <translation>{parameter} muss mindestens 20 sein, damit ein p-Wert unter 0,05 liegen kann.</translation>
  </message>
  <message>
   <source>In {count} Monte Carlo simulations, the cases are redistributed in proportion to the population.</source>
   <translation>In {count} Monte-Carlo-Simulationen werden die Fälle proportional zur Bevölkerung neu verteilt.</translation>
  </message>
  <message>
   <source>In {count} Monte Carlo simulations, the levels are permuted among the zones.</source>
   <translation>In {count} Monte-Carlo-Simulationen werden die Niveaus unter den Zonen permutiert.</translation>
  </message>
  <message>
   <source>The values are not tested as counted cases, because they are negative, add up to less than 1, or are fractions far above their denominators. To test cases, give whole numbers in {parameter}.</source>
   <translation>Die Werte werden nicht als gezählte Fälle getestet, weil sie negativ sind, zusammen weniger als 1 ergeben oder nicht ganzzahlig sind und weit über ihren Nennern liegen. Um Fälle zu testen, geben Sie in {parameter} ganze Zahlen an.</translation>
  </message>
  <message>
   <source>The values are tested as counted cases, because they are whole numbers or are in keeping with their denominators. To test rates instead, give the rate as the value, and leave {parameter} empty.</source>
   <translation>Die Werte werden als gezählte Fälle getestet, weil sie ganzzahlig sind oder zu ihren Nennern passen. Um stattdessen Raten zu testen, geben Sie die Rate als Wert an und lassen Sie {parameter} leer.</translation>
  </message>
  <message>
   <source>Neighbouring zones vary {ratio} times as much as counted cases would by chance, so the evidence may rest on single zones. For a survey's estimates it is overstated: give their rate as the value, and leave {parameter} empty.</source>
   <translation>Benachbarte Zonen streuen {ratio}-mal so stark wie gezählte Fälle durch Zufall; die Belege können also auf einzelnen Zonen beruhen. Bei Schätzungen aus einer Stichprobe sind sie überzeichnet: Geben Sie deren Rate als Wert an und lassen Sie {parameter} leer.</translation>
  </message>
  <message>
   <source>The exact formula would sum {count:.1e} terms, one for each cell and edge, and the limit is {limit:.0e}. Use a larger cell size, or leave it off.</source>
   <translation>Die exakte Formel würde {count:.1e} Terme summieren, einen je Zelle und Kante, die Obergrenze liegt bei {limit:.0e}. Erhöhen Sie die Zellengröße oder deaktivieren Sie die Option.</translation>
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
   <source>The table's ids are in {field}, which matches the most zones. {parameter} overrides that.</source>
   <translation>Die Kennungen der Tabelle stehen in {field}, da diese Spalte zu den meisten Zonen passt. {parameter} setzt das außer Kraft.</translation>
  </message>
  <message>
   <source>{message} Row numbers and ranks were passed over: {fields}.</source>
   <translation>{message} Zeilennummern und Ränge wurden übergangen: {fields}.</translation>
  </message>
  <message>
   <source>{message} Check that they are not just row numbers.</source>
   <translation>{message} Prüfen Sie, ob es nicht bloß Zeilennummern sind.</translation>
  </message>
  <message>
   <source>The zones' {field} merely counts rows, and both sides have a real id, so the zones' {ours} was joined to the table's {theirs}. To override that, set {parameter}.</source>
   <translation>Das Feld {field} der Zonen zählt nur Zeilen, und beide Seiten haben eine echte Kennung. Daher wurde {ours} der Zonen mit {theirs} der Tabelle verknüpft. {parameter} setzt das außer Kraft.</translation>
  </message>
  <message>
   <source>The join is on what look like row numbers, but both sides have another id: {ours} in the zones and {theirs} in the table. By that id, {count} rows belong to other zones. Choose those two fields as the ids.</source>
   <translation>Die Verknüpfung erfolgt offenbar über Zeilennummern, doch beide Seiten haben eine weitere Kennung: {ours} in den Zonen und {theirs} in der Tabelle. Nach dieser gehören {count} Zeilen zu anderen Zonen. Wählen Sie diese beiden Felder als Kennungen.</translation>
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
   <source>{count} ids matched after ignoring {difference}, such as {row} in the table and the zone {zone}.</source>
   <translation>{count} Kennungen passen bis auf {difference}, etwa {row} in der Tabelle und die Zone {zone}.</translation>
  </message>
  <message>
   <source>Some ids are ambiguous: each fits several zones, and gets none: {ids}.</source>
   <translation>Einige Kennungen sind mehrdeutig: jede passt zu mehreren Zonen und erhält keine: {ids}.</translation>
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
   <source>The table's total of {field} is {stated}, but its rows hold {found}.</source>
   <translation>Die Summe von {field} in der Tabelle ist {stated}, ihre Zeilen ergeben aber {found}.</translation>
  </message>
  <message>
   <source>Of {rows} rows, {matched} are joined, {totals} are totals, and {lost} match no zone. Of {zones} zones, {bare} have no row.</source>
   <translation>Von {rows} Zeilen sind {matched} verknüpft, {totals} sind Summen, und {lost} passen zu keiner Zone. Von {zones} Zonen haben {bare} keine Zeile.</translation>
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
   <source>Some direct rates are less precise than a count of {fewest} cases, and should be marked as unreliable: {ids}.</source>
   <translation>Einige direkt standardisierte Raten sind ungenauer als eine Anzahl von {fewest} Fällen und sollten als unzuverlässig gekennzeichnet werden: {ids}.</translation>
  </message>
  <message>
   <source>A direct rate needs the counts of every stratum, so it is NULL in the zones with suppressed or absent rows: {ids}. Ask for broader strata or more years.</source>
   <translation>Eine direkt standardisierte Rate braucht die Anzahlen jeder Schicht und ist daher in Zonen mit gesperrten oder fehlenden Zeilen NULL: {ids}. Fordern Sie breitere Schichten oder mehr Jahre an.</translation>
  </message>
  <message>
   <source>A stratum in which a zone has nobody adds nothing to its direct rate: {ids}. At the overall rates, it would add under {percent}%. Fewer fields in {parameter} avoid that.</source>
   <translation>Eine Schicht, in der eine Zone niemanden hat, trägt nichts zu ihrer direkt standardisierten Rate bei: {ids}. Bei den Gesamtraten würde sie unter {percent} % beitragen. Weniger Felder in {parameter} vermeiden das.</translation>
  </message>
  <message>
   <source>Some zones have nobody in a stratum, so their direct rates are too low, by up to {percent}%, and get no interval: {ids}. Use broader classes, or fewer fields in {parameter}.</source>
   <translation>Einige Zonen haben in einer Schicht niemanden, daher sind ihre direkt standardisierten Raten um bis zu {percent} % zu niedrig und erhalten kein Intervall: {ids}. Verwenden Sie breitere Klassen oder weniger Felder in {parameter}.</translation>
  </message>
  <message>
   <source>Some zones have nobody in a stratum that their direct rate needs, so it is NULL: {ids}. Use broader classes, or fewer fields in {parameter}.</source>
   <translation>Einige Zonen haben niemanden in einer Schicht, die ihre direkt standardisierte Rate braucht; diese ist daher NULL: {ids}. Verwenden Sie breitere Klassen oder weniger Felder in {parameter}.</translation>
  </message>
  <message>
   <source>The direct rates are per 100,000 of both sexes, although {sex} has no cases. For rates of the other sex alone, filter the population.</source>
   <translation>Die direkt standardisierten Raten gelten je 100.000 beider Geschlechter, obwohl {sex} keine Fälle hat. Für Raten allein des anderen Geschlechts filtern Sie die Bevölkerung.</translation>
  </message>
  <message>
   <source>Some rows are suppressed or missing, {count} in all: {strata}. They add to neither observed nor expected, though they hold {people} known people and {cases} known cases. Since it is the small counts that are hidden, these zones' ratios can be far off.</source>
   <translation>Einige Zeilen sind gesperrt oder leer, insgesamt {count}: {strata}. Sie zählen weder zu den beobachteten noch zu den erwarteten Fällen, obwohl sie {people} bekannte Personen und {cases} bekannte Fälle enthalten. Da gerade kleine Zahlen verborgen werden, können die Verhältnisse dieser Zonen weit daneben liegen.</translation>
  </message>
  <message>
   <source>Some zones lack a row for a stratum, {count} times in all: {strata}. If the table omits rows with no cases, their people are missing, and those zones' ratios are too high. Give the whole population in {parameter}.</source>
   <translation>Manchen Zonen fehlt die Zeile einer Schicht, insgesamt {count}-mal: {strata}. Lässt die Tabelle Zeilen ohne Fälle weg, fehlen deren Personen, und die Verhältnisse dieser Zonen sind zu hoch. Geben Sie die gesamte Bevölkerung in {parameter} an.</translation>
  </message>
  <message>
   <source>The totals of some zones hold {count} more cases than their strata do: {ids}. Those are left out. If the table hides small counts, include their rows as suppressed.</source>
   <translation>Die Summen mancher Zonen enthalten {count} Fälle mehr als ihre Schichten: {ids}. Diese werden ausgelassen. Verbirgt die Tabelle kleine Anzahlen, nehmen Sie deren Zeilen als gesperrt auf.</translation>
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
   <source>Some zones have cases but no row of population, so their {count} cases are left out: {ids}.</source>
   <translation>Manche Zonen haben Fälle, aber keine Bevölkerungszeile, daher werden ihre {count} Fälle ausgelassen: {ids}.</translation>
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
   <source>Each year of cases, in {periods}, takes the population of the nearest year, which uses {years}. To use other years, filter the population table.</source>
   <translation>Jedes Jahr der Fälle, in {periods}, erhält die Bevölkerung des nächstgelegenen Jahres; verwendet werden {years}. Für andere Jahre filtern Sie die Bevölkerungstabelle.</translation>
  </message>
  <message>
   <source>The population table has no field of years, so the same population serves for each period in {field}.</source>
   <translation>Die Bevölkerungstabelle hat kein Feld mit Jahren, daher gilt für jeden Zeitraum in {field} dieselbe Bevölkerung.</translation>
  </message>
  <message>
   <source>The population table lacks a row for some zones' strata, {count} times in all: {strata}. They add to neither observed nor expected.</source>
   <translation>Der Bevölkerungstabelle fehlt für Schichten mancher Zonen die Zeile, insgesamt {count}-mal: {strata}. Sie zählen weder zu den beobachteten noch zu den erwarteten Fällen.</translation>
  </message>
  <message>
   <source>Some zones have people but no row of cases, and count as having none: {ids}.</source>
   <translation>Manche Zonen haben Personen, aber keine Fallzeile, und zählen mit null Fällen: {ids}.</translation>
  </message>
  <message>
   <source>Several rows of one zone, stratum and period repeat its population, as rows by cause do: {rows}. Their cases are added up, and their people count once. If they are different people, add the field that tells them apart to {parameter}.</source>
   <translation>Mehrere Zeilen derselben Zone, Schicht und Periode wiederholen deren Bevölkerung, wie es Zeilen nach Ursache tun: {rows}. Ihre Fälle werden addiert, und ihre Personen zählen einmal. Sind es verschiedene Personen, fügen Sie das unterscheidende Feld zu {parameter} hinzu.</translation>
  </message>
  <message>
   <source>Rows of one zone and stratum are added up: {rows}. To adjust for what tells them apart, add its field to {parameter}.</source>
   <translation>Zeilen derselben Zone und Schicht werden addiert: {rows}. Um nach ihrem Unterschied zu bereinigen, nehmen Sie dessen Feld in {parameter} auf.</translation>
  </message>
  <message>
   <source>A few zones have more rows for one stratum and period than the others do, and those are added up: {rows}. If they are two figures for the same people, such as an estimate and a census, keep only one.</source>
   <translation>Einige wenige Zonen haben für eine Schicht und einen Zeitraum mehr Zeilen als die übrigen, und diese werden addiert: {rows}. Sind es zwei Angaben für dieselben Menschen, etwa eine Schätzung und ein Zensus, behalten Sie nur eine.</translation>
  </message>
  <message>
   <source>Some rows are exact copies of others. They are added up all the same, so their cases may count twice: {rows}.</source>
   <translation>Einige Zeilen sind genaue Kopien anderer. Sie werden trotzdem addiert; ihre Fälle zählen vielleicht doppelt: {rows}.</translation>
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
   <source>{other} has the classes of {field}, unless {parameter} says otherwise.</source>
   <translation>{other} enthält die Klassen von {field}, sofern {parameter} nichts anderes angibt.</translation>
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
   <source>The standard lacks {levels}, which has no cases, so the rates leave those people out.</source>
   <translation>Der Standard enthält {levels} nicht; dort gibt es keine Fälle, daher lassen die Raten diese Menschen aus.</translation>
  </message>
  <message>
   <source>{standard} has no number for {strata}. Add that row, with 0 if the rates are to leave it out.</source>
   <translation>{standard} hat keine Zahl für {strata}. Ergänzen Sie diese Zeile, mit 0, wenn die Raten sie auslassen sollen.</translation>
  </message>
  <message>
   <source>The zones have no population in {strata}, which hold {percent}% of {standard}. So the direct rates are per 100,000 of the other strata, and cannot be compared with rates for everyone. If those strata just have no cases, add their population.</source>
   <translation>Die Zonen haben keine Bevölkerung in {strata}, worauf {percent} % von {standard} entfallen. Die direkt standardisierten Raten gelten daher je 100.000 der übrigen Schichten und sind nicht mit Raten für alle vergleichbar. Haben diese Schichten nur keine Fälle, ergänzen Sie ihre Bevölkerung.</translation>
  </message>
  <message>
   <source>{standard} is read as the shares of {field} by {strata}.</source>
   <translation>{standard} wird als die Anteile von {field} nach {strata} gelesen.</translation>
  </message>
  <message>
   <source>The standard lacks {fields}, so the direct rates are not adjusted for that.</source>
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
   <source>The ids, the cases and the population must each be in another field, but {field} is given twice.</source>
   <translation>Die Kennungen, die Fälle und die Bevölkerung müssen in verschiedenen Feldern stehen, aber {field} ist zweimal angegeben.</translation>
  </message>
  <message>
   <source>{field} is no stratum. Take it out of {parameter}.</source>
   <translation>{field} ist keine Schicht. Entfernen Sie es aus {parameter}.</translation>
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
   <source>{cases} holds more cases than {people} holds people. Are the two swapped?</source>
   <translation>{cases} enthält mehr Fälle als {people} Personen. Sind beide vertauscht?</translation>
  </message>
  <message>
   <source>Some rows have more cases than people. Their {count} cases are kept: {rows}.</source>
   <translation>Einige Zeilen haben mehr Fälle als Personen. Ihre {count} Fälle bleiben erhalten: {rows}.</translation>
  </message>
  <message>
   <source>{cases} has fractions. The intervals hold only for counts, and not for rates.</source>
   <translation>{cases} hat Nachkommastellen. Die Intervalle gelten nur für Anzahlen, nicht für Raten.</translation>
  </message>
  <message>
   <source>Too little is known of some zones, which get NULL, though {count} of their cases are published: {ids}. Ask for broader strata or more years.</source>
   <translation>Über einige Zonen ist zu wenig bekannt. Sie erhalten NULL, obwohl {count} ihrer Fälle veröffentlicht sind: {ids}. Fordern Sie gröbere Schichten oder mehr Jahre an.</translation>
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
   <source>Zones where no case is expected have no ratio: {ids}.</source>
   <translation>Zonen ohne erwartete Fälle haben kein Verhältnis: {ids}.</translation>
  </message>
  <message>
   <source>Each row with nothing in {fields} is a total of the other rows, and is left out: {rows}.</source>
   <translation>Jede Zeile ohne Wert in {fields} ist eine Summe der anderen Zeilen und wird ausgelassen: {rows}.</translation>
  </message>
  <message>
   <source>In {field}, {levels} is a total of the other rows. It is left out, so that nobody counts twice.</source>
   <translation>In {field} ist {levels} eine Summe der anderen Zeilen. Sie wird ausgelassen, damit niemand doppelt zählt.</translation>
  </message>
  <message>
   <source>In {field}, {levels} seems to include other rows. They are added up all the same, so cases may count twice. Filter the table, to keep either it or its parts.</source>
   <translation>In {field} scheint {levels} andere Zeilen einzuschließen. Sie werden trotzdem addiert; Fälle zählen vielleicht doppelt. Filtern Sie die Tabelle, sodass entweder die Summe oder ihre Teile bleiben.</translation>
  </message>
  <message>
   <source>Some strata have cases but no population, and so no rate: {strata}. Their {count} cases, of {total}, are left out of both observed and expected.</source>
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
   <source>Most values of {field} occur in one zone alone, which can then be compared with no other. Take it out of {parameter}.</source>
   <translation>Die meisten Werte von {field} kommen nur in einer Zone vor, die sich dann mit keiner anderen vergleichen lässt. Entfernen Sie es aus {parameter}.</translation>
  </message>
  <message>
   <source>Zones with no value in {field} are left out of its coverage: {features}.</source>
   <translation>Zonen ohne Wert in {field} werden bei dessen Abdeckung ausgelassen: {features}.</translation>
  </message>
  <message>
   <source>A count of {count} in {field} is left out of the coverage, with the zones that have no shape or no value for {parameter}: {features}.</source>
   <translation>Eine Anzahl von {count} in {field} entfällt bei der Abdeckung, mit den Zonen ohne Geometrie oder ohne Wert für {parameter}: {features}.</translation>
  </message>
  <message>
   <source>A demand of {count} is left out with the zones that {table} omits, so the other zones' shares may be too high. In the coverage, it counts as beyond every threshold.</source>
   <translation>Eine Nachfrage von {count} entfällt mit den Zonen, die in {table} fehlen, daher können die Anteile der anderen Zonen zu hoch sein. In der Abdeckung zählt sie als jenseits jeder Schwelle.</translation>
  </message>
  <message>
   <source>{parameter} is 0 in every zone, so nobody needs a share.</source>
   <translation>{parameter} ist in jeder Zone 0; niemand braucht also einen Anteil.</translation>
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
   <source>The span is {span}: most people have a site within that distance, and the zones support it. Set {parameter} to choose another.</source>
   <translation>Die Reichweite beträgt {span}: Die meisten Menschen haben innerhalb dieser Entfernung einen Standort, und die Zonen lassen sie zu. Setzen Sie {parameter}, um eine andere zu wählen.</translation>
  </message>
  <message>
   <source>The span is short for so large a map. People are taken to live at points {spacing} apart, so a site's demand is rough, and can be 0. Select the zones of a smaller area.</source>
   <translation>Die Reichweite ist kurz für eine so große Karte. Die Menschen werden an Punkten im Abstand von {spacing} angenommen; die Nachfrage eines Standorts ist also grob und kann 0 sein. Wählen Sie die Zonen eines kleineren Gebiets.</translation>
  </message>
  <message>
   <source>Of {people} people, {beyond} ({percent}%) have no site within {span}.</source>
   <translation>Von {people} Menschen haben {beyond} ({percent} %) keinen Standort innerhalb von {span}.</translation>
  </message>
  <message>
   <source>{message} That includes {count} with no known route to any site.</source>
   <translation>{message} Darunter sind {count} ohne bekannte Route zu einem Standort.</translation>
  </message>
  <message>
   <source>{message} That is from the zones' centroids; spread evenly over the zones, they would be {count}.</source>
   <translation>{message} Das gilt von den Schwerpunkten der Zonen aus; gleichmäßig über die Zonen verteilt wären es {count}.</translation>
  </message>
  <message>
   <source>The nearest site is measured from each zone's centroid. With the people spread evenly over their zones, {count} would have no site within {span}. Smaller zones, or points, narrow the difference.</source>
   <translation>Der Weg zum nächsten Standort wird vom Schwerpunkt jeder Zone aus gemessen. Wären die Menschen gleichmäßig über ihre Zonen verteilt, hätten {count} keinen Standort innerhalb von {span}. Kleinere Zonen oder Punkte verringern den Unterschied.</translation>
  </message>
  <message>
   <source>Some zones reach no supply, and get 0: {features}.</source>
   <translation>Einige Zonen erreichen kein Angebot und erhalten 0: {features}.</translation>
  </message>
  <message>
   <source>A supply of {count} is left out, as nobody reaches it: {features}.</source>
   <translation>Ein Angebot von {count} entfällt, da niemand es erreicht: {features}.</translation>
  </message>
  <message>
   <source>Some sites have far more supply per person than the map has, and {count} in all: {features}. If they serve people beyond the zones, add those.</source>
   <translation>Einige Standorte haben weit mehr Angebot je Person als die Karte, zusammen {count}: {features}. Dienen sie Menschen außerhalb der Zonen, nehmen Sie diese hinzu.</translation>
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
   <source>By group, from the least covered, these have no site within {span}: {shares}.</source>
   <translation>Nach Gruppen, beginnend mit der geringsten Abdeckung, haben keinen Standort innerhalb von {span}: {shares}.</translation>
  </message>
  <message>
   <source>In {table}, rows repeat a pair, {count} in all. The shortest time counts.</source>
   <translation>In {table} wiederholen Zeilen ein Paar, insgesamt {count}. Die kürzeste Zeit zählt.</translation>
  </message>
  <message>
   <source>{table} seems to stop at {minutes} minutes, though longer journeys still count at this span. They are left out, so the sums are too low.</source>
   <translation>{table} scheint bei {minutes} Minuten zu enden, obwohl längere Wege bei dieser Reichweite noch zählen. Sie fehlen; die Summen sind also zu niedrig.</translation>
  </message>
  <message>
   <source>{table} gives no journey both ways, and each counts one way only. If it is half of a matrix, add the other half.</source>
   <translation>{table} nennt keinen Weg in beiden Richtungen, und jeder zählt nur in einer. Ist es eine halbe Matrix, ergänzen Sie die andere Hälfte.</translation>
  </message>
  <message>
   <source>In {table}, {percent}% of the shorter journeys have no return, so rows seem to be missing. An absent pair is out of reach.</source>
   <translation>In {table} haben {percent} % der kürzeren Wege keinen Rückweg, es scheinen also Zeilen zu fehlen. Ein fehlendes Paar ist unerreichbar.</translation>
  </message>
  <message>
   <source>The median journey in {table} is taken to last {minutes} minutes. If those are hours, seconds or metres, convert them first.</source>
   <translation>Der Median der Wege in {table} gilt als {minutes} Minuten. Sind das Stunden, Sekunden oder Meter, rechnen Sie sie zuerst um.</translation>
  </message>
  <message>
   <source>No row of {parameter} has a time between two known places.</source>
   <translation>Keine Zeile von {parameter} hat eine Zeit zwischen zwei bekannten Orten.</translation>
  </message>
  <message>
   <source>A zone reaches itself at once, unless the table gives a time for that.</source>
   <translation>Eine Zone erreicht sich selbst sofort, sofern die Tabelle dafür keine Zeit nennt.</translation>
  </message>
  <message>
   <source>No id in {field} matches {parameter}: the table has {theirs}, and the layer {ours}. Each row must be one journey, from a zone. Check which fields are From and To.</source>
   <translation>Keine Kennung in {field} passt zu {parameter}: Die Tabelle hat {theirs}, der Layer {ours}. Jede Zeile muss ein Weg sein, der in einer Zone beginnt. Prüfen Sie die Felder Von und Nach.</translation>
  </message>
  <message>
   <source>Rows whose {field} matches no place in use are left out, {count} in all: {ids}.</source>
   <translation>Zeilen, deren {field} zu keinem verwendeten Ort passt, entfallen, insgesamt {count}: {ids}.</translation>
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
   <source>{percent}% of the length of {layer} has no class in {field}, and is taken for rivers, railways and the like. To use such a line, give it a class, or set {parameter} to every line as given.</source>
   <translation>{percent} % der Länge von {layer} haben in {field} keine Klasse und gelten als Flüsse, Bahnlinien und dergleichen. Um eine solche Linie zu nutzen, geben Sie ihr eine Klasse, oder setzen Sie {parameter} auf jede Linie wie angegeben.</translation>
  </message>
  <message>
   <source>Field {field} holds the unknown road classes {values}, which are taken as ordinary streets.</source>
   <translation>Das Feld {field} enthält die unbekannten Straßenklassen {values}, die als gewöhnliche Straßen gelten.</translation>
  </message>
  <message>
   <source>By their classes and access tags, {percent}% of the length of {layer} is closed to this mode of travel, and is left out. {parameter} chooses another.</source>
   <translation>Nach Klassen und Zugangs-Tags sind {percent} % der Länge von {layer} für diese Verkehrsart gesperrt und entfallen. {parameter} wählt eine andere.</translation>
  </message>
  <message>
   <source>{parameter} is walking, at no more than {speed} km/h and on footpaths too, but the speeds that are given suggest a vehicle. If so, choose cycling or driving.</source>
   <translation>{parameter} steht auf zu Fuß, mit höchstens {speed} km/h und auch auf Fußwegen, doch die angegebenen Geschwindigkeiten deuten auf ein Fahrzeug. Wählen Sie dann Fahrrad oder Auto.</translation>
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
   <source>{percent}% of the roads' length has no speed in {field}, and takes the {speed} km/h of {parameter}.</source>
   <translation>{percent} % der Straßenlänge haben in {field} keine Geschwindigkeit und erhalten die {speed} km/h aus {parameter}.</translation>
  </message>
  <message>
   <source>{message} These values are not speeds: {values}.</source>
   <translation>{message} Diese Werte sind keine Geschwindigkeiten: {values}.</translation>
  </message>
  <message>
   <source>{message} With {parameter} on driving, each class takes its usual speed.</source>
   <translation>{message} Steht {parameter} auf Auto, erhält jede Klasse ihre übliche Geschwindigkeit.</translation>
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
   <source>{parameter} is taken as metres. For minutes, write one such as 15 min.</source>
   <translation>{parameter} gilt als Meter. Für Minuten schreiben Sie etwa 15 min.</translation>
  </message>
  <message>
   <source>A zone's people start from its centroid, and walk to the nearest road. Whatever stands at that same point, such as the zone's own people, counts in full.</source>
   <translation>Die Menschen einer Zone starten in deren Schwerpunkt und gehen zur nächsten Straße. Was am selben Punkt steht, etwa die Einwohner der Zone selbst, zählt voll.</translation>
  </message>
  <message>
   <source>{parameter} has no lines.</source>
   <translation>{parameter} hat keine Linien.</translation>
  </message>
  <message>
   <source>In {layer}, {count} features have no line, and are left out.</source>
   <translation>In {layer} haben {count} Objekte keine Linie und entfallen.</translation>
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
   <source>By their Z values or their tags layer, bridge and tunnel, some lines of {layer} cross at different levels. They are not joined at those shared vertices, {count} in all. To join them, drop the Z values or those fields.</source>
   <translation>Nach ihren Z-Werten oder ihren Tags layer, bridge und tunnel kreuzen sich einige Linien von {layer} auf verschiedenen Ebenen. An diesen gemeinsamen Stützpunkten, insgesamt {count}, werden sie nicht verbunden. Um sie zu verbinden, entfernen Sie die Z-Werte oder diese Felder.</translation>
  </message>
  <message>
   <source>The lines of {layer} mostly meet without sharing a vertex, so nobody can turn there, and far too little is in reach. Run Snap geometries to layer (native:snapgeometries) with a tolerance of up to a metre, and then Split with lines (native:splitwithlines). In each, choose the roads as both layers.</source>
   <translation>Die Linien von {layer} treffen sich meist ohne gemeinsamen Stützpunkt; dort kann niemand abbiegen, und viel zu wenig ist erreichbar. Führen Sie Geometrien auf Layer einrasten (native:snapgeometries) mit höchstens einem Meter Toleranz aus, dann Mit Linien teilen (native:splitwithlines). Wählen Sie jeweils die Straßen als beide Layer.</translation>
  </message>
  <message>
   <source>{percent}% of the length of {layer} lies in small pieces that join no other road. They are passed over where a larger network is near.</source>
   <translation>{percent} % der Länge von {layer} liegen in kleinen Stücken ohne Anschluss. Sie werden übergangen, wo ein größeres Netz nahe ist.</translation>
  </message>
  <message>
   <source>In {layer}, some places lie far from any road, up to {distance}. The walk there is added, so they reach little: {features}.</source>
   <translation>In {layer} liegen einige Orte weit von jeder Straße, bis zu {distance}. Der Fußweg dorthin kommt hinzu; sie erreichen also wenig: {features}.</translation>
  </message>
  <message>
   <source>The numbers in {field} are taken as km/h, though its name suggests another unit. Convert them first: 1 mph is 1.609 km/h. Text such as 30 mph is read too.</source>
   <translation>Die Zahlen in {field} gelten als km/h, obwohl der Name auf eine andere Einheit deutet. Rechnen Sie sie zuerst um: 1 mph sind 1,609 km/h. Text wie 30 mph wird ebenfalls gelesen.</translation>
  </message>
  <message>
   <source>Field {field} holds {values}, which is taken as two-way. For one way, write yes; or -1 if that is against the line's direction.</source>
   <translation>Das Feld {field} enthält {values}, was als beide Richtungen gilt. Für eine Einbahnstraße schreiben Sie yes, oder -1 entgegen der Linienrichtung.</translation>
  </message>
  <message>
   <source>In {field}, F is taken as one way forward and T as one way back, not as true.</source>
   <translation>In {field} gilt F als Einbahn vorwärts und T als Einbahn rückwärts, nicht als wahr.</translation>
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
   <source>{parameter} reaches so far that the run would take about {minutes} minutes. With this neighbourhood {fitting} would fit, and with a circular one {circular}.</source>
   <translation>{parameter} reicht so weit, dass der Lauf etwa {minutes} Minuten dauern würde. Mit dieser Nachbarschaft ginge {fitting}, mit einer kreisförmigen {circular}.</translation>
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

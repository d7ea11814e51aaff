# Area-to-point kriging by gstat. Each zone is the union of its cells.
suppressMessages({library(sp); library(gstat)})
paths <- commandArgs(trailingOnly = TRUE)
cells <- read.csv(paths[1])
zones <- split(cells, cells$zone)
square <- function(x, y) Polygon(cbind(x + c(-.5, -.5, .5, .5, -.5), y + c(-.5, .5, .5, -.5, -.5)), FALSE)
shapes <- SpatialPolygons(lapply(names(zones), function(name) {
  Polygons(mapply(square, zones[[name]]$x, zones[[name]]$y), name)
}))
levels <- data.frame(level = sapply(zones, function(zone) zone$level[1]), row.names = names(zones))
model <- vgm(1, "Exp", as.numeric(paths[3]) / 3)
set.seed(1)
seconds <- system.time(kriged <- krige0(
  level ~ 1, SpatialPolygonsDataFrame(shapes, levels), SpatialPoints(cells[cells$target == 1, c("x", "y")]),
  vgmArea, vgm = model, ndiscr = as.numeric(paths[4]), verbose = FALSE
))[["elapsed"]]
write.csv(data.frame(prediction = as.vector(kriged), seconds = seconds), paths[2], row.names = FALSE)

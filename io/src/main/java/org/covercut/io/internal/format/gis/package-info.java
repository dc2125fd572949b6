/** The files of GIS and routing tools: GeoJSON and other JSON, shapefiles, GeoPackage and KML. */
@NullMarked
package org.covercut.io.internal.format.gis;

import org.jspecify.annotations.NullMarked;

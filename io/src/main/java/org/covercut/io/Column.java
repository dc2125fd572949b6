package org.covercut.io;

/** What a column of a table can hold. */
public enum Column {
    /** The ids of sites. */
    SITE,
    /** The ids of customers. */
    CUSTOMER,
    /** Names, to show beside the ids. */
    NAME,
    /** What covering each customer is worth. */
    WEIGHT,
    /** What each site costs. */
    COST,
    /** A radius for each site or customer. */
    RADIUS,
    /** Distances or travel times. */
    DISTANCE,
    /** The coordinate to the east, in a plane. */
    X,
    /** The coordinate to the north, in a plane. */
    Y,
    /** Latitudes. */
    LAT,
    /** Longitudes. */
    LON,
    /** Shapes in well-known text, or latitude and longitude together. */
    GEOMETRY,
    /** The group of each site or customer, such as its district. */
    GROUP,
    /** Yes for the sites that exist already. */
    EXISTING,
    /** Yes for the sites that must open. */
    REQUIRED
}

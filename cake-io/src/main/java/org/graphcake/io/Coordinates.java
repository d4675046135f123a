package org.graphcake.io;

/** What the numbers in a network's lines mean. */
public enum Coordinates {
    /** No edge has a line. */
    NONE,
    /** X to the right and Y upwards, in an unknown place and unit. */
    PLANAR,
    /** Longitude and latitude, in degrees on WGS 84. */
    WGS84
}

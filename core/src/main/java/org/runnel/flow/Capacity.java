package org.runnel.flow;

/**
 * The most that a section carries in uniform flow.
 *
 * @param discharge m³/s
 * @param depth at which it does so, m; just below a flat lid, and well below a round crown
 */
public record Capacity(double discharge, double depth) {}

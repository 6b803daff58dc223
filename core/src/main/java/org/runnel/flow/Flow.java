package org.runnel.flow;

import static java.lang.Math.sqrt;

import java.util.OptionalDouble;

/**
 * A solved flow, and what follows from it.
 *
 * @param wetted what lies under water
 * @param depth m
 * @param discharge m³/s
 * @param slope of the energy line, m/m
 * @param fluid the liquid
 */
public record Flow(Wetted wetted, double depth, double discharge, double slope, Fluid fluid) {
    /** Returns the mean velocity, m/s. */
    public double velocity() {
        return discharge / wetted.area();
    }

    /** Returns area over wetted perimeter, m. */
    public double hydraulicRadius() {
        return wetted.hydraulicRadius();
    }

    /** Returns the Reynolds number on the hydraulic diameter. */
    public double reynolds() {
        return fluid.reynolds(hydraulicRadius(), velocity());
    }

    /** Returns the Darcy–Weisbach friction factor. */
    public double frictionFactor() {
        double ratio = shearVelocity() / velocity();
        return 8 * ratio * ratio;
    }

    /** Returns √(gRJ), m/s. */
    public double shearVelocity() {
        return sqrt(fluid.gravity() * hydraulicRadius() * slope);
    }

    /** Returns the mean shear stress on the wall, Pa. */
    public double shearStress() {
        return fluid.density() * fluid.gravity() * hydraulicRadius() * slope;
    }

    /** Returns V²/2g, m. */
    public double velocityHead() {
        return velocity() * velocity() / (2 * fluid.gravity());
    }

    /** Returns false if a closed section is full. */
    public boolean hasFreeSurface() {
        return wetted.topWidth() > 0;
    }

    /** Returns V/√(gA/T) over the whole section, if there is a free surface. */
    public OptionalDouble froude() {
        return hasFreeSurface()
                ? OptionalDouble.of(velocity() / sqrt(fluid.gravity() * wetted.area() / wetted.topWidth()))
                : OptionalDouble.empty();
    }
}

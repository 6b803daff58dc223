package org.runnel.flow;

/**
 * The part of a section that lies under water.
 *
 * @param area m²
 * @param wettedPerimeter m
 * @param topWidth the width of the free surface, m; 0 when a closed section is full
 */
public record Wetted(double area, double wettedPerimeter, double topWidth) {
    /** Nothing under water. */
    public static final Wetted DRY = new Wetted(0, 0, 0);

    /** Returns area over wetted perimeter, m; 0 when dry. */
    public double hydraulicRadius() {
        return area == 0 ? 0 : area / wettedPerimeter;
    }

    /** Returns the discharge through this area, m³/s, on a slope in m/m. */
    public double discharge(Resistance resistance, double slope, Fluid fluid) {
        return area == 0 ? 0 : area * resistance.velocity(area / wettedPerimeter, slope, fluid);
    }

    /** Returns true for a full circle, the only figure with P² = 4πA and no free surface. */
    public boolean isFullCircle() {
        return topWidth == 0 && Math.abs(wettedPerimeter * wettedPerimeter / (4 * Math.PI * area) - 1) < 1e-12;
    }
}

package org.runnel.flow;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.runnel.diagnostics.ErrorCode;
import org.runnel.diagnostics.RunnelException;

/** A channel and its flood plains: parts side by side under one water surface, whose discharges add up. */
public final class CompoundSection implements Section {
    private final Section whole;
    private final List<Part> parts;

    /**
     * One part of a compound section.
     *
     * @param section its geometry, with depths measured from the lowest point of the whole and with the dividing lines
     *     not wetted
     * @param resistance its own wall, or empty if it has the wall of the problem
     */
    public record Part(Section section, Optional<Resistance> resistance) {}

    /** Divides a section into parts that together cover it. */
    public CompoundSection(Section whole, List<Part> parts) {
        if (parts.isEmpty()) {
            throw new RunnelException(ErrorCode.INVALID_SECTION, "A compound section needs at least one part.");
        }
        this.whole = whole;
        this.parts = List.copyOf(parts);
    }

    @Override
    public double discharge(double depth, Resistance resistance, double slope, Fluid fluid) {
        double sum = 0;
        for (Part part : parts) {
            sum += part.section.discharge(depth, part.resistance.orElse(resistance), slope, fluid);
        }
        return sum;
    }

    @Override
    public List<Part> parts() {
        return parts;
    }

    @Override
    public Wetted wetted(double depth) {
        return whole.wetted(depth);
    }

    @Override
    public double height() {
        return whole.height();
    }

    @Override
    public boolean isClosed() {
        return whole.isClosed();
    }

    @Override
    public double[] breaks() {
        return whole.breaks();
    }

    @Override
    public OptionalDouble invertElevation() {
        return whole.invertElevation();
    }

    @Override
    public List<Point> outline(double top) {
        return whole.outline(top);
    }
}

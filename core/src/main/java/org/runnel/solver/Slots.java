package org.runnel.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.runnel.spi.Dimension;
import org.runnel.spi.FrictionLaw;
import org.runnel.spi.Parameter;
import org.runnel.spi.Quantities;
import org.runnel.spi.Shape;
import org.runnel.spi.Values;

/**
 * Where each number of a problem sits in its array: the shared inputs in their order, then the shape's, then the law's.
 * Names are looked up once, when a problem is planned.
 */
final class Slots {
    static final int DISCHARGE = of(Quantities.DISCHARGE);
    static final int SLOPE = of(Quantities.SLOPE);
    static final int DEPTH = of(Quantities.DEPTH);
    static final int FILL = of(Quantities.FILL);
    static final int WATER_ELEVATION = of(Quantities.WATER_ELEVATION);
    static final int VISCOSITY = of(Quantities.VISCOSITY);
    static final int DENSITY = of(Quantities.DENSITY);
    static final int TEMPERATURE = of(Quantities.TEMPERATURE);
    static final int GRAVITY = of(Quantities.GRAVITY);
    static final int LENGTH = of(Quantities.LENGTH);
    static final int HEAD_LOSS = of(Quantities.HEAD_LOSS);
    static final int PRESSURE_DROP = of(Quantities.PRESSURE_DROP);
    static final int RISE = of(Quantities.RISE);
    static final int MINOR_LOSS = of(Quantities.MINOR_LOSS);
    static final int SAFETY_FACTOR = of(Quantities.SAFETY_FACTOR);
    static final int OPERATING_ROUGHNESS = of(Quantities.OPERATING_ROUGHNESS);
    static final int MAX_FILL = of(Quantities.MAX_FILL);
    static final int MIN_VELOCITY = of(Quantities.MIN_VELOCITY);
    static final int MAX_VELOCITY = of(Quantities.MAX_VELOCITY);
    static final int MIN_SHEAR = of(Quantities.MIN_SHEAR);
    static final int FIRST_DIMENSION = Quantities.inputs().size();

    private final Parameter[] parameters;
    private final Map<String, Integer> byName = new HashMap<>();
    private final int coefficient;
    private final Values geometry;
    private final Values wall;

    /** Takes the shape's and the law's values that are in use; only their names and tables matter. */
    Slots(Shape shape, Values geometry, FrictionLaw law, Values wall) {
        List<Parameter> all = new ArrayList<>(Quantities.inputs());
        geometry.numberNames()
                .forEach(name -> all.add(named(shape.parameters(), name).orElseThrow()));
        this.coefficient = all.size();
        wall.numberNames().forEach(name -> all.add(named(law.parameters(), name).orElseThrow()));
        this.parameters = all.toArray(Parameter[]::new);
        for (int slot = 0; slot < parameters.length; slot++) {
            byName.put(parameters[slot].name(), slot);
        }
        this.geometry = geometry;
        this.wall = wall;
    }

    static Optional<Parameter> named(List<Parameter> parameters, String name) {
        return parameters.stream()
                .filter(parameter -> parameter.name().equals(name))
                .findFirst();
    }

    private static int of(Parameter shared) {
        return Quantities.inputs().indexOf(shared);
    }

    /** Returns the slot of a name, or -1. */
    int of(String name) {
        return byName.getOrDefault(name, -1);
    }

    int count() {
        return parameters.length;
    }

    Parameter parameter(int slot) {
        return parameters[slot];
    }

    int coefficient() {
        return coefficient;
    }

    boolean isDimension(int slot) {
        return slot >= FIRST_DIMENSION && slot < coefficient;
    }

    boolean isSize(int slot) {
        return isDimension(slot) && parameters[slot].dimension() == Dimension.LENGTH;
    }

    boolean hasTables() {
        return !geometry.tableNames().isEmpty();
    }

    Values geometry(double[] numbers) {
        return geometry.withNumbers(numbers, FIRST_DIMENSION);
    }

    Values wall(double[] numbers) {
        return wall.withNumbers(numbers, coefficient);
    }
}

package org.runnel.spi;

import java.util.OptionalDouble;
import org.runnel.flow.Fluid;
import org.runnel.flow.Resistance;
import org.runnel.flow.Section;
import org.runnel.flow.Wetted;

/** A problem whose unknown is a length, as a {@link SizingMethod} sees it. Runnel implements this; plugins only call it. */
public interface SizingTask {
    /** Returns the name of the unknown: a dimension of the section, or {@code depth}. */
    String unknown();

    /** Returns the discharge to carry, m³/s. */
    double discharge();

    /** Returns the slope of the energy line, m/m. */
    double slope();

    /** Returns the liquid. */
    Fluid fluid();

    /** Returns the friction law of the problem. */
    Resistance resistance();

    /** Returns true if no length is given, so that all of them scale with the unknown. */
    boolean keepsProportions();

    /** Returns the section when the unknown has a value, m. */
    Section section(double size);

    /** Returns what lies under water when the unknown has a value, m. */
    Wetted wetted(double size);

    /** Returns the same task with every given length of the section multiplied by a factor. */
    SizingTask scaled(double factor);

    /** Returns the exact value of the unknown, m, under another friction law; empty if it has none. */
    OptionalDouble sizeUnder(Resistance model);
}

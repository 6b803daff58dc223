package org.runnel.spi;

import org.runnel.flow.Resistance;

/** Turns the coefficients in a shape's table into resistances, under whichever law the problem uses. */
public interface Walls {
    /** Returns the name of the law's coefficient, which is also the name of its column in a table. */
    String coefficient();

    /** Returns the law with another value of that coefficient, in SI. */
    Resistance resistance(double coefficient);
}

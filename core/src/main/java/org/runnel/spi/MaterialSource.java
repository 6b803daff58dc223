package org.runnel.spi;

import java.util.List;

/** Provides wall materials. */
public interface MaterialSource {
    /** Returns the materials. */
    List<Material> materials();
}

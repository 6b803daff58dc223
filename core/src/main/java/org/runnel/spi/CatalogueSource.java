package org.runnel.spi;

import java.util.List;

/** Provides catalogues of sizes. */
public interface CatalogueSource {
    /** Returns the catalogues. */
    List<Catalogue> catalogues();
}

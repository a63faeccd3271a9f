package org.paramine.job.store;

import java.io.Serializable;

/**
 * A file in a store.
 *
 * @param name what the user calls it, and what outputs call it
 * @param modified in milliseconds since 1970
 */
public record StoredFile(String name, String location, long size, long modified)
    implements Serializable {}

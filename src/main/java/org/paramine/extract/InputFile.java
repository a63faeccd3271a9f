package org.paramine.extract;

import java.nio.file.Path;

/**
 * A file to read.
 *
 * @param name what outputs call it; it also tells the format
 * @param named whether the user named it rather than its folder
 */
public record InputFile(Path path, String name, boolean named) {}

package org.paramine.pipeline;

import java.util.Locale;
import org.paramine.system.method.Methods;

/** A system that a project asks for, under the name that its report gives it. */
public record SystemChoice(String name, Methods methods) {
  /** The name of its folder, which is safe on any file system. */
  String folderName() {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-");
  }
}

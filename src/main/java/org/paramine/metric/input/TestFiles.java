package org.paramine.metric.input;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The files of an evaluation.
 *
 * @param outputs none for those in a marked-up reference file or, failing that, standard input
 * @param referencesPerLine how many tab-separated references each plain reference file holds
 * @param encoding null to find it out
 */
public record TestFiles(
    List<Path> references,
    List<Path> outputs,
    @Nullable Path source,
    int referencesPerLine,
    @Nullable Charset encoding) {}

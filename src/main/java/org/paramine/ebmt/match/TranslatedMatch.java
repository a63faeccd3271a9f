package org.paramine.ebmt.match;

import java.util.List;

/**
 * What the examples that match a template make of it: whole translations, best first, and parts.
 */
public record TranslatedMatch(List<TemplateTarget> targets, List<TargetRun> runs) {}

package org.paramine.smt.chart;

import java.util.List;
import java.util.stream.Stream;
import org.paramine.smt.feature.Feature;
import org.paramine.smt.feature.TargetModel;
import org.paramine.smt.model.FeatureLayout;

/**
 * What a chart's translations are scored by.
 *
 * @param features each a {@link Feature.Local} or a {@link TargetModel}
 */
public record ChartFeatures(List<Feature> features, List<SpanFeature> spanFeatures) {
  public FeatureLayout layout() {
    return new FeatureLayout(
        Stream.concat(
                features.stream().map(Feature::group),
                spanFeatures.stream().map(SpanFeature::group))
            .toList());
  }
}

package org.paramine.metric.human;

/**
 * One person's judgement of one translation.
 *
 * @param criterion such as adequacy or fluency
 * @param segment counted from 1, or {@link #NO_SEGMENT}
 */
public record Rating(String criterion, String system, long segment, String rater, double value) {
  /** Stands for the segment of a rating that does not name one. */
  public static final long NO_SEGMENT = 0;
}

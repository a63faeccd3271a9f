package org.paramine.smt.context;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * A linear model's weights in a hash table without keys. A cue's weights for the outcomes of a
 * decision lie side by side.
 */
public final class CueWeights {
  static final int MAX_OUTCOMES = 256;

  private final float[] weights;
  private final int mask;

  /** {@code slots} is a power of two. */
  public CueWeights(int slots) {
    weights = new float[slots + MAX_OUTCOMES];
    mask = slots - 1;
  }

  public static CueWeights read(ByteBuffer block) {
    CueWeights read = new CueWeights(block.remaining() / Float.BYTES - MAX_OUTCOMES);
    block.asFloatBuffer().get(read.weights);
    return read;
  }

  public ByteBuffer toBlock() {
    ByteBuffer block = ByteBuffer.allocate(weights.length * Float.BYTES);
    block.asFloatBuffer().put(weights);
    return block;
  }

  /** The log-odds of a decision between yes and no. */
  float score(Cues cues) {
    float sum = 0;
    for (int i = 0; i < cues.size(); i++) {
      sum += weights[cues.get(i) & mask];
    }
    return sum;
  }

  /** Adds to each outcome's score. */
  public void addScores(Cues cues, float[] scores) {
    for (int i = 0; i < cues.size(); i++) {
      int slot = cues.get(i) & mask;
      for (int outcome = 0; outcome < scores.length; outcome++) {
        scores[outcome] += weights[slot + outcome];
      }
    }
  }

  static float sigmoid(float logOdds) {
    return (float) (1 / (1 + StrictMath.exp(-logOdds)));
  }

  /** Fits the weights by AdaGrad (Duchi, Hazan and Singer 2011). */
  public final class Learner {
    private final float[] squares = new float[weights.length];
    private final float rate;

    /** {@code caution} starts each sum of squared errors, so that rare cues move little. */
    public Learner(float rate, float caution) {
      this.rate = rate;
      Arrays.fill(squares, caution);
    }

    void learn(Cues cues, boolean answer) {
      float error = (answer ? 1 : 0) - sigmoid(score(cues));
      for (int i = 0; i < cues.size(); i++) {
        step(cues.get(i) & mask, error);
      }
    }

    /** Takes for each outcome whether it came true, less its predicted probability. */
    public void learn(Cues cues, float[] errors) {
      for (int i = 0; i < cues.size(); i++) {
        int slot = cues.get(i) & mask;
        for (int outcome = 0; outcome < errors.length; outcome++) {
          step(slot + outcome, errors[outcome]);
        }
      }
    }

    private void step(int slot, float error) {
      squares[slot] += error * error;
      weights[slot] += rate * error / (float) Math.sqrt(squares[slot]);
    }
  }
}

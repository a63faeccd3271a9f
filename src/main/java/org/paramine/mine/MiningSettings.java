package org.paramine.mine;

import org.paramine.align.document.PairingMethod;
import org.paramine.mine.fragment.FragmentSettings;
import org.paramine.mine.select.SelectionSettings;

/**
 * How to mine.
 *
 * @param presplit whether each block of text is one sentence
 */
public record MiningSettings(
    boolean presplit,
    PairingMethod pairing,
    SelectionSettings selection,
    FragmentSettings fragments) {

  public static final MiningSettings DEFAULTS =
      new MiningSettings(
          false, PairingMethod.COMBINED, SelectionSettings.DEFAULTS, FragmentSettings.DEFAULTS);

  public MiningSettings withPresplit(boolean isPresplit) {
    return new MiningSettings(isPresplit, pairing, selection, fragments);
  }

  public MiningSettings withFragments(FragmentSettings other) {
    return new MiningSettings(presplit, pairing, selection, other);
  }
}

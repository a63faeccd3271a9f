package org.paramine.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paramine.io.AtomicFiles;
import org.paramine.io.InputException;
import org.paramine.job.Inputs;
import org.paramine.job.store.Store;
import org.paramine.job.task.Brief;
import org.paramine.job.task.Workshop;
import org.paramine.lexicon.Resources;
import org.paramine.lexicon.dictionary.Dictionaries;
import org.paramine.mine.MiningFiles;
import org.paramine.mine.MiningSettings;
import org.paramine.mine.MiningTotals;
import org.paramine.mine.fragment.FragmentSettings;
import org.paramine.text.LanguagePair;

/**
 * The folder inside a job's output that holds its unfinished work. A job with the same inputs and
 * settings goes on from there; any other starts afresh.
 */
final class WorkFolder implements Closeable {
  private static final String NAME = "work-in-progress";
  private static final String FINGERPRINT = "fingerprint";

  private final Store store;
  private final String out;
  private final String folder;
  private final Closeable lock;
  private int shared;

  private WorkFolder(Store store, String out, Closeable lock) {
    this.store = store;
    this.out = out;
    this.folder = out + "/" + NAME;
    this.lock = lock;
  }

  /**
   * Refuses an output folder that is in use, or that holds something of the user's in our place.
   */
  static WorkFolder open(Store store, String path) throws IOException {
    String out = store.locate(path);
    if (store.exists(out) && !store.isFolder(out)) {
      throw new InputException(path + ": is a file; name a folder to write");
    }
    String model = out + "/" + MiningFiles.MODEL;
    if (store.exists(model)
        && !store.exists(model + "/" + MiningTotals.FILE_NAME)
        && !store.list(path + "/" + MiningFiles.MODEL).isEmpty()) {
      throw new InputException(
          "%s/%s: is not a mining model and would be replaced; move it, or name another folder"
              .formatted(path, MiningFiles.MODEL));
    }
    return new WorkFolder(store, out, store.lock(out));
  }

  /** The location of the output folder. */
  String out() {
    return out;
  }

  Workshop prepare(MiningJob job, Inputs inputs, boolean isIndexed) throws IOException {
    LanguagePair languages = job.languages();
    MiningSettings settings = job.settings();
    Resources resources = job.resources();
    List<Path> aids = new ArrayList<>(resources.files());
    aids.addAll(settings.fragments().files());
    // Reading would use up a pipe, and a file that is missing gets a better message later.
    String fingerprint =
        Fingerprint.of(
            List.of(inputs, languages, settings, resources, job.sizes(), isIndexed),
            aids.stream()
                .filter(file -> Files.isRegularFile(file) || Files.isDirectory(file))
                .toList());
    if (!fingerprint.equals(storedFingerprint())) {
      clear();
      Path scratch = store.scratch(folder);
      store.publish(
          Files.writeString(scratch.resolve(FINGERPRINT), fingerprint), folder + "/" + FINGERPRINT);
      AtomicFiles.deleteTree(scratch);
    }
    FragmentSettings fragments = settings.fragments();
    var brief =
        new Brief(
            languages.source().code(),
            languages.target().code(),
            inputs.folders(),
            settings.presplit(),
            settings.pairing(),
            settings.selection().selector(),
            settings.selection().threshold(),
            fragments.method(),
            new Brief.Aids(
                share(resources.dictionaries()),
                share(resources.seedCorpus()),
                share(resources.model()),
                share(fragments.chunker()),
                share(fragments.baseline())),
            isIndexed);
    return new Workshop(store, folder, brief);
  }

  /** The fingerprint goes first, so that what a kill leaves of the rest is never used. */
  void clear() throws IOException {
    store.delete(folder + "/" + FINGERPRINT);
    store.delete(folder);
  }

  private String storedFingerprint() throws IOException {
    if (!store.exists(folder + "/" + FINGERPRINT)) {
      return "";
    }
    try (InputStream text = store.open(folder + "/" + FINGERPRINT)) {
      return new String(text.readAllBytes(), UTF_8);
    }
  }

  private List<String> share(List<Path> files) throws IOException {
    List<String> locations = new ArrayList<>();
    for (Path file : files) {
      locations.add(store.share(Dictionaries.withCompanions(file), folder + "/given-" + shared++));
    }
    return locations;
  }

  private @Nullable String share(@Nullable Path file) throws IOException {
    return file == null ? null : share(List.of(file)).get(0);
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}

package org.paramine.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.paramine.corpus.CorpusTsv;
import org.paramine.corpus.SentencePair;
import org.paramine.crawl.Crawler;
import org.paramine.io.Progress;
import org.paramine.io.StageCount;
import org.paramine.metric.compare.TestSet;
import org.paramine.report.MiningSummary;
import org.paramine.report.ScoreReport;

/** A project from its inputs to its report: crawl, mine, hold out, train, tune, test. */
public record ProjectRun(Project project, Workspace workspace, long seed, Progress progress) {

  /** Does the stages that are not yet done. */
  public void run() throws IOException {
    project.mining().settings().fragments().check(project.languages());
    try (Journal journal = Journal.open(workspace.run(), progress)) {
      crawl(journal);
      mine(journal);
      var data = new ExperimentData(project, workspace, progress);
      data.prepare(journal, seed);
      Experiment.Results results = new Experiment(data, journal, seed).run();
      report(journal, data, results);
    }
  }

  private void crawl(Journal journal) throws IOException {
    MiningJob job = project.mining();
    List<String> urls = job.inputs().stream().filter(Crawler::isUrl).toList();
    if (!urls.isEmpty()) {
      journal.stage(
          "Crawl",
          Fingerprint.of(List.of(urls, job.languages(), job.crawl()), List.of()),
          List.of(workspace.crawl()),
          () -> job.crawl(workspace.crawl(), progress));
    }
  }

  private void mine(Journal journal) throws IOException {
    MiningJob job = project.mining();
    List<Path> files = new ArrayList<>();
    job.inputs().stream().filter(input -> !Crawler.isUrl(input)).map(Path::of).forEach(files::add);
    files.addAll(job.resources().dictionaries());
    files.addAll(job.resources().seedCorpus());
    files.addAll(job.settings().fragments().files());
    List<StageCount> earlier = journal.counts();
    var folders = new MiningJob.Folders(workspace.crawl(), workspace.index(), workspace.corpus());
    journal.stage(
        "Mine",
        Fingerprint.of(List.of(job.languages(), job.settings()), files),
        List.of(workspace.index(), workspace.sentences(), workspace.fragments()),
        () -> {
          List<StageCount> all = job.mine(folders, earlier, progress).stages();
          return all.subList(earlier.size(), all.size());
        });
  }

  private void report(Journal journal, ExperimentData data, Experiment.Results results)
      throws IOException {
    journal.stage(
        "Score",
        Fingerprint.of(List.of(seed, project.systems()), List.of(workspace.translations())),
        List.of(workspace.reportPage(), workspace.scores()),
        () -> {
          List<SentencePair> test = data.test();
          ScoreReport.writeForRun(
              workspace.report(),
              workspace.name(),
              TestSet.of(
                  "held-out test set", SentencePair.sources(test), SentencePair.targets(test)),
              results.systems(),
              new MiningSummary(
                  project.languages(),
                  journal.counts(),
                  CorpusTsv.read(workspace.sentences(), progress),
                  CorpusTsv.read(workspace.fragments(), progress)),
              results.curve(),
              seed);
          return List.of();
        });
  }
}

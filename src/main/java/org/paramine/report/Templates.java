package org.paramine.report;

import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.paramine.io.AtomicFiles;
import org.paramine.io.Bundled;
import org.paramine.io.Version;

/** Fills the page templates. They escape every value but the charts and the page's own code. */
final class Templates {
  private Templates() {}

  static void write(Path file, String page, String title, Map<String, Object> sections)
      throws IOException {
    Map<String, Object> model = new HashMap<>(sections);
    model.put("title", title);
    model.put("version", Version.current());
    model.put("style", resource("report.css"));
    var template =
        Mustache.compiler()
            .emptyStringIsFalse(true)
            .withLoader(name -> new StringReader(resource(name + ".html")))
            .compile(resource(page + ".html"));
    AtomicFiles.write(file, text -> template.execute(model, text));
  }

  static String resource(String name) {
    return Bundled.read(Templates.class, name);
  }
}

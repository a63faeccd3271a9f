package org.paramine.crawl;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.paramine.io.InputException;
import org.paramine.io.Version;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonPOJOBuilder;

/**
 * How and how far to crawl. Times are in seconds.
 *
 * @param wholeHost whether to leave the folder of a seed's path
 * @param hosts hosts in scope besides the seeds'; {@code *.example.org} stands for its subdomains
 * @param include if any, a page's URL must contain a match of one of these regular expressions
 */
@JsonDeserialize(builder = CrawlSettings.Builder.class)
public record CrawlSettings(
    double delay,
    @JsonProperty("user-agent") String userAgent,
    double timeout,
    int retries,
    @JsonProperty("whole-host") boolean wholeHost,
    List<String> hosts,
    List<String> include,
    List<String> exclude,
    @JsonProperty("max-pages") long maxPages,
    @JsonProperty("max-depth") int maxDepth,
    @JsonProperty("max-time") double maxTime,
    @JsonProperty("max-bytes") long maxBytes) {
  public static final CrawlSettings DEFAULT = new Builder().build();

  /** The name that robots.txt and robots meta tags address: the user agent's first word. */
  String robotName() {
    return userAgent.split("[^A-Za-z_-]", 2)[0].toLowerCase(Locale.ROOT);
  }

  /** The settings as a user gives them, in a project file or as options; each is checked. */
  @JsonPOJOBuilder(withPrefix = "")
  public static final class Builder {
    private static final Pattern SIZE =
        Pattern.compile("(\\d+(?:\\.\\d+)?) ?(?:([KMGT])i?)?B?", Pattern.CASE_INSENSITIVE);
    private static final Pattern HOST =
        Pattern.compile("(?:\\*\\.)?(?:[\\p{L}\\d.-]+|\\[[\\p{XDigit}:]+])(?::\\d{1,5})?");
    private static final double YEAR = 365 * 24 * 3600;

    private double delay = 1;
    private String userAgent = "paramine/" + Version.current() + " (collects parallel text)";
    private double timeout = 30;
    private int retries = 3;
    private boolean wholeHost;
    private List<String> hosts = List.of();
    private List<String> include = List.of();
    private List<String> exclude = List.of();
    private long maxPages = 1_000_000;
    private int maxDepth = 500;
    private double maxTime = YEAR;
    private long maxBytes = Long.MAX_VALUE;

    public Builder delay(double seconds) {
      require(seconds >= 0 && seconds <= YEAR, "delay", seconds, "0 or more seconds");
      delay = seconds;
      return this;
    }

    @JsonProperty("user-agent")
    public Builder userAgent(String name) {
      require(
          name.matches("[A-Za-z][ -~]*"), "user-agent", name, "one ASCII line such as mybot/1.0");
      userAgent = name;
      return this;
    }

    public Builder timeout(double seconds) {
      require(seconds >= 0.001 && seconds <= 3600, "timeout", seconds, "up to 3600 seconds, not 0");
      timeout = seconds;
      return this;
    }

    public Builder retries(int count) {
      require(count >= 0 && count <= 10, "retries", count, "a number from 0 to 10");
      retries = count;
      return this;
    }

    @JsonProperty("whole-host")
    public Builder wholeHost(boolean whole) {
      wholeHost = whole;
      return this;
    }

    public Builder hosts(List<String> names) {
      for (String name : names) {
        require(HOST.matcher(name).matches(), "host", name, "de.example.org or *.example.org");
      }
      hosts = List.copyOf(names);
      return this;
    }

    public Builder include(List<String> patterns) {
      include = checked("include", patterns);
      return this;
    }

    public Builder exclude(List<String> patterns) {
      exclude = checked("exclude", patterns);
      return this;
    }

    @JsonProperty("max-pages")
    public Builder maxPages(long count) {
      require(count > 0, "max-pages", count, "1 or more");
      maxPages = count;
      return this;
    }

    @JsonProperty("max-depth")
    public Builder maxDepth(int links) {
      require(links >= 0, "max-depth", links, "0 or more");
      maxDepth = links;
      return this;
    }

    @JsonProperty("max-time")
    public Builder maxTime(double seconds) {
      require(seconds > 0, "max-time", seconds, "a number of seconds above 0");
      maxTime = Math.min(seconds, YEAR);
      return this;
    }

    @JsonProperty("max-bytes")
    public Builder maxBytes(String size) {
      Matcher parts = SIZE.matcher(size);
      require(parts.matches(), "max-bytes", size, "a size such as 500000, 200MB or 2GB");
      int power =
          parts.group(2) == null ? 0 : "KMGT".indexOf(parts.group(2).toUpperCase(Locale.ROOT)) + 1;
      maxBytes = (long) (Double.parseDouble(parts.group(1)) * Math.pow(1024, power));
      require(maxBytes > 0, "max-bytes", size, "a size above 0");
      return this;
    }

    public CrawlSettings build() {
      return new CrawlSettings(
          delay, userAgent, timeout, retries, wholeHost, hosts, include, exclude, maxPages,
          maxDepth, maxTime, maxBytes);
    }

    private static List<String> checked(String key, List<String> patterns) {
      for (String pattern : patterns) {
        try {
          Pattern.compile(pattern);
        } catch (PatternSyntaxException e) {
          throw refusal(key, pattern, "a regular expression, such as /news/ or \\.pdf$");
        }
      }
      return List.copyOf(patterns);
    }

    private static void require(boolean valid, String key, Object value, String wanted) {
      if (!valid) {
        throw refusal(key, value, wanted);
      }
    }

    private static InputException refusal(String key, Object value, String wanted) {
      return new InputException(key + " cannot be '" + value + "'; give " + wanted);
    }
  }
}

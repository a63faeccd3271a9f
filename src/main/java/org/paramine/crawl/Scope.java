package org.paramine.crawl;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.paramine.corpus.Urls;

/**
 * Where a crawl may go. The hosts are fixed from the start. Within a seed's host it stays under its
 * roots: the seed's folder, and the folders of that folder's translations. Thread-safe.
 */
final class Scope {
  private final Set<String> seedSites;
  private final Set<String> otherSites;
  private final List<String> domains;
  private final List<Pattern> include;
  private final List<Pattern> exclude;
  private final boolean wholeHost;
  private final Set<String> roots = ConcurrentHashMap.newKeySet();

  Scope(List<URI> seeds, CrawlSettings settings) {
    seedSites = seeds.stream().map(Scope::siteOf).collect(Collectors.toSet());
    otherSites =
        settings.hosts().stream().flatMap(h -> siteNamed(h).stream()).collect(Collectors.toSet());
    domains =
        settings.hosts().stream()
            .filter(host -> host.startsWith("*."))
            .flatMap(host -> siteNamed(host).stream())
            .map(site -> "." + site)
            .toList();
    include = settings.include().stream().map(Pattern::compile).toList();
    exclude = settings.exclude().stream().map(Pattern::compile).toList();
    wholeHost = settings.wholeHost();
  }

  /** Host and port. With or without www, over HTTP or HTTPS, it is one site. */
  static String siteOf(URI url) {
    String authority = url.getRawAuthority();
    return authority.startsWith("www.") ? authority.substring("www.".length()) : authority;
  }

  /** The folder that a page lies in, as a root. */
  static String folderOf(URI url) {
    return siteOf(url) + url.getRawPath().substring(0, url.getRawPath().lastIndexOf('/') + 1);
  }

  boolean hasHost(URI url) {
    String site = siteOf(url);
    return seedSites.contains(site)
        || otherSites.contains(site)
        || domains.stream().anyMatch(site::endsWith);
  }

  /** Whether the host and the user's patterns let a page in, whatever its folder. */
  boolean admits(URI url) {
    String address = url.toString();
    return hasHost(url)
        && (include.isEmpty() || include.stream().anyMatch(p -> p.matcher(address).find()))
        && exclude.stream().noneMatch(pattern -> pattern.matcher(address).find());
  }

  boolean isUnderRoot(URI url) {
    return wholeHost || !seedSites.contains(siteOf(url)) || rootOf(url).isPresent();
  }

  /** Returns whether the root is new. */
  boolean addRoot(String root) {
    return roots.add(root);
  }

  /** The folder of a translation that is as deep as the page's root: /de/ for /en/. */
  Optional<String> matchingRoot(URI page, URI translation) {
    String folder = folderOf(translation);
    long depth = rootOf(page).orElse("").chars().filter(c -> c == '/').count();
    int end = -1;
    for (int level = 0; level < depth; level++) {
      end = folder.indexOf('/', end + 1);
      if (end < 0) {
        return Optional.empty();
      }
    }
    return end < 0 ? Optional.empty() : Optional.of(folder.substring(0, end + 1));
  }

  private Optional<String> rootOf(URI url) {
    String path = siteOf(url) + url.getRawPath() + "/";
    for (int end = path.indexOf('/'); end >= 0; end = path.indexOf('/', end + 1)) {
      String folder = path.substring(0, end + 1);
      if (roots.contains(folder)) {
        return Optional.of(folder);
      }
    }
    return Optional.empty();
  }

  private static Optional<String> siteNamed(String host) {
    return Urls.normalize("http://" + host.replace("*.", "")).map(Scope::siteOf);
  }
}

package org.paramine.crawl;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only compares names: nothing is fetched. */
class ScopeTest {
  @ParameterizedTest
  @CsvSource({
    "de.site.test, true",
    "a.b.site.test, true",
    "site.test, true",
    "othersite.test, false",
    "site.test.other.test, false",
    "de.site.test:8080, false"
  })
  void aStarStandsForADomainAndItsSubdomains(String host, boolean inScope) {
    CrawlSettings settings = new CrawlSettings.Builder().hosts(List.of("*.site.test")).build();
    var scope = new Scope(List.of(URI.create("http://127.0.0.1/")), settings);
    assertThat(scope.hasHost(URI.create("http://" + host + "/"))).isEqualTo(inScope);
  }
}

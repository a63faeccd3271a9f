package org.paramine.crawl;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import javax.net.ssl.SSLContext;

/** A web site on loopback that records what it is asked. */
final class TestSite implements AutoCloseable {
  record Request(String path, Headers headers, long nanos) {}

  static {
    System.setProperty("sun.net.httpserver.nodelay", "true");
  }

  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Map<String, HttpHandler> handlers = new ConcurrentHashMap<>();
  private final List<Request> requests = new CopyOnWriteArrayList<>();
  private volatile HttpHandler fallback = exchange -> send(exchange, 404, "Not found");

  TestSite() {
    this(null);
  }

  TestSite(SSLContext tls) {
    var address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    try {
      server = tls == null ? HttpServer.create(address, 0) : HttpsServer.create(address, 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (server instanceof HttpsServer secure) {
      secure.setHttpsConfigurator(new HttpsConfigurator(tls));
    }
    server.createContext("/", this::answer);
    server.setExecutor(threads);
    server.start();
  }

  String host() {
    return "127.0.0.1:" + server.getAddress().getPort();
  }

  String url(String path) {
    return (server instanceof HttpsServer ? "https://" : "http://") + host() + path;
  }

  TestSite on(String path, HttpHandler handler) {
    handlers.put(path, handler);
    return this;
  }

  TestSite otherwise(HttpHandler handler) {
    fallback = handler;
    return this;
  }

  TestSite html(String path, String html, String... headers) {
    return on(path, exchange -> send(exchange, 200, html, headers));
  }

  TestSite page(String path, String... links) {
    return html(path, "<p>This is the page " + path + "</p>" + anchors(links));
  }

  TestSite redirect(String path, String location) {
    return on(path, exchange -> send(exchange, 301, "", "Location", location));
  }

  static String anchors(String... links) {
    return Arrays.stream(links)
        .map(link -> "<a href='" + link + "'>more</a> ")
        .collect(Collectors.joining());
  }

  static void send(HttpExchange exchange, int status, String body, String... headers)
      throws IOException {
    send(exchange, status, body.getBytes(UTF_8), headers);
  }

  static void send(HttpExchange exchange, int status, byte[] body, String... headers)
      throws IOException {
    exchange.getResponseHeaders().set("Content-Type", "text/html");
    for (int i = 0; i < headers.length; i += 2) {
      exchange.getResponseHeaders().set(headers[i], headers[i + 1]);
    }
    exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
    if (body.length > 0) {
      exchange.getResponseBody().write(body);
    }
  }

  List<Request> requests() {
    return List.copyOf(requests);
  }

  /** The paths asked for, in order, without robots.txt and the usual sitemap. */
  List<String> visited() {
    return requests.stream()
        .map(Request::path)
        .filter(path -> !path.endsWith("/robots.txt") && !path.endsWith("/sitemap.xml"))
        .toList();
  }

  void forget() {
    requests.clear();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().toString();
    requests.add(new Request(path, exchange.getRequestHeaders(), System.nanoTime()));
    try (exchange) {
      handlers.getOrDefault(path, fallback).handle(exchange);
    }
  }
}

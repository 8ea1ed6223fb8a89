package org.armspan.ui.help;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jspecify.annotations.Nullable;

/**
 * Gives the manual's files, and no others, to a browser on this machine. Files on disk would not
 * do: systems drop the anchor from a file's address, and a confined browser may not read them.
 */
final class ManualServer {
  private static final String LOOPBACK = "127.0.0.1";
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en"><meta charset="utf-8"><title>Armspan manual</title>
      <style>
      :root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
      body { max-width: 62rem; margin: 0 auto; padding: 1rem 2rem 60vh }
      table { border-collapse: collapse; margin: 1rem 0 }
      th, td { border: 1px solid #8885; padding: .3rem .7rem; text-align: left; vertical-align: top }
      th, pre { background: #8882 }
      pre { padding: .7rem; overflow: auto }
      img { max-width: 100% }
      nav a { margin-right: 1.5rem }
      :target { color: #e07b00 }
      </style>
      <nav><a href="/tutorial.md">Tutorial</a><a href="/window.md">The window</a>\
      <a href="/concepts.md">Concepts</a><a href="/programs.md">Programs</a>\
      <a href="/limits.md">Limits</a></nav>
      """;

  /** By the path of their address, so that no request can name another file. */
  private final Map<String, Path> files;

  private final HttpServer server;

  ManualServer(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      files =
          all.filter(Files::isRegularFile)
              .collect(
                  Collectors.toMap(
                      file -> "/" + folder.toUri().relativize(file.toUri()).getPath(),
                      file -> file));
    }
    server = HttpServer.create(new InetSocketAddress(LOOPBACK, 0), 0);
    server.createContext("/", this::answer);
    server.start();
  }

  URI address() {
    return URI.create("http://" + LOOPBACK + ":" + server.getAddress().getPort() + "/");
  }

  private void answer(@Nullable HttpExchange request) throws IOException {
    try (HttpExchange exchange = Objects.requireNonNull(request)) {
      Path file = files.get(exchange.getRequestURI().getPath());
      String type = "text/html";
      byte[] body;
      if (file == null) {
        body = page("That file is not part of the manual. It is in Armspan's sources.");
      } else if (file.toString().endsWith(".md")) {
        body = page(Files.readString(file));
      } else {
        type = URLConnection.guessContentTypeFromName(file.toString());
        body = Files.readAllBytes(file);
      }
      exchange.getResponseHeaders().set("Content-Type", Objects.toString(type, "text/plain"));
      exchange.sendResponseHeaders(
          file == null ? HttpURLConnection.HTTP_NOT_FOUND : HttpURLConnection.HTTP_OK, body.length);
      exchange.getResponseBody().write(body);
    }
  }

  private static byte[] page(String markdown) {
    Parser parser = Parser.builder().extensions(EXTENSIONS).build();
    HtmlRenderer renderer = HtmlRenderer.builder().extensions(EXTENSIONS).build();
    return (HEAD + renderer.render(parser.parse(markdown))).getBytes(StandardCharsets.UTF_8);
  }
}

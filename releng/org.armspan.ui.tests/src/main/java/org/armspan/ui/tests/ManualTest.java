package org.armspan.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.armspan.ui.help.Manual;
import org.armspan.ui.help.ManualPage;
import org.junit.jupiter.api.Test;

/** The manual as a browser gets it from the window. */
class ManualTest {
  @Test
  void everyPageThatF1NamesHasItsHeading() throws IOException {
    for (ManualPage page : ManualPage.values()) {
      URI address = Manual.addressOf(page);
      String heading =
          address.getFragment() == null ? "<h1 id=" : " id=\"" + address.getFragment() + "\">";
      assertTrue(read(address).contains(heading), page::link);
    }
  }

  @Test
  void hasTablesAndPicturesAndNoFileBesideTheManual() throws IOException {
    URI window = Manual.addressOf(ManualPage.WINDOW);

    assertEquals("127.0.0.1", window.getHost());
    assertTrue(read(window).contains("<td>Outline</td>"));
    assertFalse(read(window).contains("|---|"));
    assertTrue(read(window.resolve("images/machine-tending.png")).startsWith("PNG", 1));
    assertThrows(FileNotFoundException.class, () -> read(window.resolve("../README.md")));
  }

  private static String read(URI address) throws IOException {
    try (InputStream body = address.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
      return new String(body.readAllBytes(), StandardCharsets.ISO_8859_1);
    }
  }
}

package org.example.host;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

/**
 * Runs {@link Host} in a child class loader, while the context class loader can see neither Kasen
 * nor its libraries.
 */
public final class PlugIn {
  private PlugIn() {}

  /** Takes the plug-in's class path, and the file for the host. */
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    String[] jars = args[0].split(File.pathSeparator, -1);
    URL[] urls = new URL[jars.length];
    for (int i = 0; i < jars.length; i++) {
      urls[i] = Path.of(jars[i]).toUri().toURL();
    }
    try (URLClassLoader child = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader())) {
      child
          .loadClass("org.example.host.Host")
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[] {args[1]});
    }
  }
}

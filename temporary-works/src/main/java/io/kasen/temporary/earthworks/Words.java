package io.kasen.temporary.earthworks;

import io.kasen.core.check.Phrasebook;
import java.util.Locale;
import java.util.ResourceBundle;

/** This package's labels. */
enum Words implements Phrasebook {
  WORDS;

  @Override
  public ResourceBundle bundle(Locale language) {
    return ResourceBundle.getBundle("io.kasen.temporary.earthworks.labels", language);
  }
}

package org.limitset.experiments.internal.spec;

import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.NodeEvent;

/**
 * Jackson's YAML parser, made to tell each value's anchor. Its own hides a scalar's, and its
 * replaying parser drops an alias that lies within an anchored value.
 */
final class AnchorParser extends YAMLParser {

  private static final YAMLFactory FACTORY =
      new YAMLFactory() {
        @Override
        protected YAMLParser _createParser(Reader text, IOContext context) {
          return new AnchorParser(context, _parserFeatures, _yamlParserFeatures, text);
        }
      }.enable(YAMLParser.Feature.EMPTY_STRING_AS_NULL);

  private AnchorParser(IOContext context, int features, int yamlFeatures, Reader text) {
    super(context, features, yamlFeatures, new LoaderOptions(), null, text);
  }

  static AnchorParser of(String text) throws IOException {
    return (AnchorParser) FACTORY.createParser(text);
  }

  /** The anchor of the value that starts at the current token, or the one that an alias names. */
  @Nullable String anchor() {
    return _lastEvent instanceof NodeEvent node ? node.getAnchor() : null;
  }
}

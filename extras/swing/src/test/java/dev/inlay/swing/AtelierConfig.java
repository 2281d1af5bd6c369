package dev.inlay.swing;

import dev.inlay.ByteSize;
import dev.inlay.Converter;
import dev.inlay.annotations.Configuration;
import dev.inlay.annotations.Convert;
import dev.inlay.annotations.Default;
import dev.inlay.annotations.Matches;
import dev.inlay.annotations.Range;
import dev.inlay.annotations.Secret;
import dev.inlay.annotations.Section;
import dev.inlay.annotations.ShownAs;
import java.awt.Color;
import java.math.BigDecimal;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A configuration whose values need fractions, converters, catalogs and editors. */
@Configuration(name = "atelier")
interface AtelierConfig {
  @Default("0.5")
  @Range(min = "0.25", max = "2")
  double zoom();

  @Secret
  Optional<String> password();

  @Default("en-GB")
  Locale language();

  @Default("UTF-8")
  Charset encoding();

  Optional<ZoneId> zone();

  @Default("0,0,255")
  @Convert(Rgb.class)
  Color ink();

  @Convert(FileUri.class)
  Optional<Path> easel();

  @Default("Serif,12")
  Typeface typeface();

  @Range(min = "1", max = "10")
  Optional<Integer> grid();

  @Section
  Numbers numbers();

  @Section
  Texts texts();

  @Section
  Map<String, Double> weights();

  @Section("brush")
  List<Brush> brushes();

  interface Numbers {
    @Default("1.5")
    double scale();

    @Default("9.90")
    BigDecimal price();

    @Default("0.5")
    @Range(min = "0", max = "1")
    float opacity();

    @Range(min = "10", max = "20")
    Optional<BigDecimal> fee();

    @Default("5s")
    @Range(max = "10s")
    Duration fade();

    @Default("1kB")
    @Range(max = "2kB")
    ByteSize chunk();

    @Default("3")
    int copies();

    @Default("30s")
    @Range(min = "10s")
    Duration pause();

    @Default("1MiB")
    ByteSize cache();

    @Default("0,5")
    @Convert(GermanNumber.class)
    double legacy();

    @Default("0.5, 1.5")
    Set<Double> stops();

    @Default("oil")
    Medium medium();

    @Section
    Map<Medium, Integer> tubes();
  }

  interface Texts {
    @Default("Untitled")
    String title();

    @Default("ab")
    @Matches("[a-z]+")
    String code();

    Optional<URL> gallery();

    List<String> tags();

    List<Locale> dictionaries();

    List<Typeface> fallbacks();

    @Section
    Map<String, String> notes();
  }

  interface Brush {
    @Range(min = "1", max = "50")
    int width();
  }

  enum Medium {
    @ShownAs(label = "Oil paint")
    OIL,
    @ShownAs(label = "Indian ink")
    INK
  }

  record Typeface(String family, int size) {}

  /** Has no opacity. */
  final class Rgb implements Converter<Color> {
    @Override
    public Color parse(String text) {
      String[] parts = text.split(",", -1);
      return new Color(
          Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), Integer.parseInt(parts[2]));
    }

    @Override
    public String format(Color color) {
      if (color.getAlpha() < 255) {
        throw new IllegalArgumentException("it is not opaque");
      }
      return color.getRed() + "," + color.getGreen() + "," + color.getBlue();
    }
  }

  final class FileUri implements Converter<Path> {
    @Override
    public Path parse(String text) {
      return Path.of(URI.create(text));
    }

    @Override
    public String format(Path path) {
      return path.toUri().toString();
    }
  }

  final class GermanNumber implements Converter<Double> {
    @Override
    public Double parse(String text) {
      return Double.valueOf(text.replace(".", "").replace(',', '.'));
    }

    @Override
    public String format(Double number) {
      return number.toString().replace('.', ',');
    }
  }
}

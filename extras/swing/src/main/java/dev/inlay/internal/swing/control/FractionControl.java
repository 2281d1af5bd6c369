package dev.inlay.internal.swing.control;

import dev.inlay.SettingInfo;
import dev.inlay.internal.swing.draft.Field;
import dev.inlay.internal.swing.widget.Actions;
import dev.inlay.internal.swing.widget.Look;
import java.awt.BorderLayout;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextField;

/**
 * A text field and a slider, for a fraction between two bounds. The text is the truth, so a value
 * that lies between two steps of the slider stays as it is until the user moves that.
 */
final class FractionControl {
  private static final BigDecimal MOST_STEPS = BigDecimal.valueOf(250);

  private final Control line;
  private final Field field;
  private final BigDecimal min;
  private final BigDecimal max;

  /** A power of ten, so that the slider gives round numbers. */
  private final BigDecimal step;

  /** The multiple of the step at which the slider starts. */
  private final BigDecimal start;

  private final JSlider slider;

  /** The position of the slider that goes with the text. */
  private int shown;

  private boolean isBusy;

  private FractionControl(Control line, Field field, BigDecimal min, BigDecimal max) {
    this.line = line;
    this.field = field;
    this.min = min;
    this.max = max;
    BigDecimal finest =
        max.subtract(min).divide(MOST_STEPS).round(new MathContext(1, RoundingMode.UP));
    BigDecimal below = BigDecimal.ONE.scaleByPowerOfTen(finest.precision() - finest.scale() - 1);
    step = below.compareTo(finest) < 0 ? below.scaleByPowerOfTen(1) : below;
    start = min.setScale(step.scale(), RoundingMode.FLOOR);
    slider = new JSlider(0, positionOf(max, RoundingMode.CEILING), 0);
  }

  /** Adds a slider to a text field, if its setting is a fraction with two finite bounds. */
  static Optional<Control> around(Control line, Field field) {
    SettingInfo info = field.info();
    Optional<BigDecimal> min = info.min().flatMap(FractionControl::numberOf);
    Optional<BigDecimal> max = info.max().flatMap(FractionControl::numberOf);
    return Number.class.isAssignableFrom(info.type())
            && field.notation().isDecimal()
            && min.isPresent()
            && max.isPresent()
            && min.get().compareTo(max.get()) < 0
        ? Optional.of(new FractionControl(line, field, min.get(), max.get()).assemble())
        : Optional.empty();
  }

  private Control assemble() {
    var text = (JTextField) line.input();
    text.setColumns(5);
    Actions.onTyping(text, () -> unlessBusy(this::moveSlider));
    slider.addChangeListener(event -> unlessBusy(this::fillText));
    slider.setOpaque(false);
    slider.getAccessibleContext().setAccessibleName(field.caption().label());
    var both = new JPanel(new BorderLayout(Look.em(0.6), 0));
    both.setOpaque(false);
    both.add(text, BorderLayout.LINE_START);
    both.add(slider);
    return new Control(
        both, text, line.text(), line.show(), line.enable().andThen(slider::setEnabled));
  }

  private void moveSlider() {
    numberOf(line.text().get())
        .map(number -> positionOf(number.max(min).min(max), RoundingMode.HALF_UP))
        .ifPresent(slider::setValue);
    shown = slider.getValue();
  }

  private void fillText() {
    if (slider.getValue() != shown) { // A click on the knob is no move.
      shown = slider.getValue();
      BigDecimal number = start.add(step.multiply(BigDecimal.valueOf(shown))).max(min).min(max);
      // In the setting's own form, or going back to the stored value would count as a change.
      String plain = number.toPlainString();
      line.show()
          .accept(field.notation().valueOf(plain).flatMap(field.notation()::textOf).orElse(plain));
    }
  }

  private int positionOf(BigDecimal number, RoundingMode rounding) {
    return number.subtract(start).divide(step, 0, rounding).intValueExact();
  }

  private void unlessBusy(Runnable work) {
    if (!isBusy) {
      isBusy = true;
      try {
        work.run();
      } finally {
        isBusy = false;
      }
    }
  }

  private static Optional<BigDecimal> numberOf(String text) {
    try {
      // Arithmetic on a half-typed 1e-99999999 would take minutes.
      return Optional.of(new BigDecimal(text.strip()))
          .filter(n -> Math.abs((long) n.scale()) < 400);
    } catch (NumberFormatException none) {
      return Optional.empty();
    }
  }
}

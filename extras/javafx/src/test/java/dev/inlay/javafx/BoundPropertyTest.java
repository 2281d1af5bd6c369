package dev.inlay.javafx;

import static com.google.common.truth.Truth.assertThat;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.util.converter.IntegerStringConverter;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** A property that is bound to another, while no toolkit has started. */
@Order(1)
class BoundPropertyTest extends Fixture {
  private final ObjectProperty<Integer> source = new SimpleObjectProperty<>(20);

  @Test
  void aRefusedValueOfTheSourceNeverEntersTheProperty() {
    ObjectProperty<Integer> size = FxSettings.property(config.fontSizeSetting(), refusals::add);
    var seen = new ArrayList<Integer>();
    size.addListener(observable -> seen.add(size.get()));
    size.bind(source);
    source.set(500);
    source.set(null);
    assertThat(size.get()).isEqualTo(20);
    assertThat(size.isBound()).isTrue();
    source.set(21);
    assertThat(seen).containsExactly(20, 21).inOrder();
    assertThat(refusals).hasSize(2);
  }

  @Test
  void theFirstValueOfTheSourceMayBeRefused() {
    ObjectProperty<Integer> size = FxSettings.property(config.fontSizeSetting(), refusals::add);
    size.bind(source.map(points -> points * 100));
    assertThat(size.get()).isEqualTo(13);
    assertThat(refusals).hasSize(1);
  }

  @Test
  void aBoundPropertyShowsWhatPolicyDecides() throws Exception {
    ObjectProperty<Integer> size = FxSettings.property(config.fontSizeSetting(), refusals::add);
    size.bind(source);
    changeFile("policy.ini", "fontSize = 30\n");
    assertThat(size.get()).isEqualTo(30);
    source.set(21);
    assertThat(size.get()).isEqualTo(30);
    changeFile("policy.ini", "");
    assertThat(size.get()).isEqualTo(20);
    assertThat(refusals).hasSize(1);
  }

  @Test
  void onlyThePresentSourceIsSaved() {
    ObjectProperty<Integer> size = FxSettings.property(config.fontSizeSetting());
    var other = new SimpleObjectProperty<>(30);
    size.bind(source);
    size.bind(other);
    source.set(21);
    size.unbind();
    other.set(31);
    assertThat(config.fontSize()).isEqualTo(30);
  }

  @Test
  void theSourceDoesNotKeepThePropertyAlive() throws Exception {
    ObjectProperty<Integer> size = FxSettings.property(config.fontSizeSetting());
    size.bind(source);
    var reference = new WeakReference<>(size);
    size = null;
    collectUntil("the property is gone", () -> reference.refersTo(null));
  }

  @Test
  void aRefusedTextDoesNotEraseANullableSetting() {
    config.setMargin(5);
    ObjectProperty<Integer> margin = FxSettings.property(config.marginSetting(), refusals::add);
    var text = new SimpleStringProperty();
    text.bindBidirectional(margin, new IntegerStringConverter());
    text.set("0");
    assertThat(config.margin()).isEqualTo(5);
    assertThat(margin.get()).isEqualTo(5);
    assertThat(refusals).hasSize(1);
  }

  @Test
  void aTwoWayBindingMayBeginWithARefusedValue() {
    ObjectProperty<Integer> size = FxSettings.property(config.fontSizeSetting(), refusals::add);
    source.set(500);
    size.bindBidirectional(source);
    assertThat(source.get()).isEqualTo(13);
    source.set(14);
    assertThat(size.get()).isEqualTo(14);
    assertThat(refusals).hasSize(1);
  }
}

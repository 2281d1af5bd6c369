package dev.inlay.internal.live;

import dev.inlay.ConfigException;
import dev.inlay.SettingInfo;
import dev.inlay.StoreValue;
import dev.inlay.convert.BadValueException;
import dev.inlay.convert.ValueType;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.state.ComputedDefaults;
import dev.inlay.internal.state.State;
import java.util.List;
import java.util.Optional;

/** What the interface declares about a setting: its type, its limits and how it is reader. */
record SettingFacts(State state, Address address) implements Handle, SettingInfo {
  @Override
  public Class<?> type() {
    return valueType().itemClass();
  }

  @Override
  public boolean isList() {
    return valueType().hasItems();
  }

  @Override
  public boolean isOptional() {
    return valueType().blank().filter(Optional.class::isInstance).isPresent();
  }

  @Override
  public String section() {
    return address.parent().isRoot() ? "" : current(address.parent()).name();
  }

  @Override
  public String label() {
    return Labels.of(address);
  }

  @Override
  public String labelOf(String choice) {
    Address declared = address.isEntry() ? address.parent() : address;
    return Labels.ofChoice(declared.member(), valueType(), choice);
  }

  @Override
  public Optional<String> page() {
    return new Appearance(current(address)).page();
  }

  @Override
  public Optional<String> enabledBy() {
    return new Appearance(current(address)).enabledBy();
  }

  @Override
  public boolean isHidden() {
    return new Appearance(current(address)).isHidden();
  }

  @Override
  public boolean isIdentity() {
    return address.isIdentity();
  }

  @Override
  public boolean needsRestart() {
    return new Appearance(current(address)).needsRestart();
  }

  @Override
  public List<String> choices() {
    return valueType().choices();
  }

  @Override
  public Optional<String> min() {
    return valueType().min();
  }

  @Override
  public Optional<String> max() {
    return valueType().max();
  }

  @Override
  public Optional<String> pattern() {
    return valueType().pattern();
  }

  @Override
  public Optional<String> defaultText() {
    if (address.isSecret()) {
      return Optional.empty();
    }
    if (address.member().defaultBody() == null) {
      return Optional.ofNullable(address.member().defaultText());
    }
    return Optional.ofNullable(ComputedDefaults.toShow(reader(), address)).map(valueType()::format);
  }

  @Override
  public Optional<String> doubtAbout(String text) {
    return valueType().doubt(StoreValue.ofText(text));
  }

  @Override
  public List<String> itemsOf(String text) {
    try {
      return valueType().itemsOf(text);
    } catch (BadValueException e) {
      throw refusal(e);
    }
  }

  @Override
  public String textOf(List<String> items) {
    try {
      return valueType().textOf(items);
    } catch (BadValueException e) {
      throw refusal(e);
    }
  }

  private ConfigException refusal(BadValueException cause) {
    return new ConfigException(
        address.name(), address.isSecret() ? cause.maskedMessage() : "" + cause.getMessage());
  }

  @Override
  public String toString() {
    return address.name() + ": " + valueType().expected();
  }

  private ValueType<Object> valueType() {
    return address.member().type();
  }
}

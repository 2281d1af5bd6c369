package dev.inlay.internal.live;

import dev.inlay.Origin;
import dev.inlay.Setting;
import dev.inlay.SettingGroup;
import dev.inlay.Subscription;
import dev.inlay.convert.ValueType;
import dev.inlay.internal.edit.Write;
import dev.inlay.internal.resolve.Lookup;
import dev.inlay.internal.schema.Address;
import dev.inlay.internal.schema.Declaration;
import dev.inlay.internal.state.Candidate;
import dev.inlay.internal.state.Snapshot;
import dev.inlay.internal.state.State;
import dev.inlay.internal.text.NameInWords;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A section or a container as an editor sees it. Handles of the same group are equal. */
record GroupHandle(State state, Address address) implements Handle, SettingGroup {
  @Override
  public Kind kind() {
    Declaration member = address.member();
    if (member.hasNamedEntries()) {
      return member.isMap() ? Kind.MAP : Kind.REPEATED;
    }
    return !member.isContainer()
        ? Kind.DECLARED
        : member.isSectionList() ? Kind.LIST : Kind.OPTIONAL;
  }

  @Override
  public String name() {
    return address.isRoot() ? "" : current(address).name();
  }

  @Override
  public String label() {
    LiveConfiguration live = liveOrNull();
    return address.isRoot() && live != null
        ? NameInWords.of(live.stack.schema.name())
        : Labels.of(current(address));
  }

  @Override
  public String labelOf(String key) {
    return Labels.ofKey(address.member(), key);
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
  public String description() {
    return (address.isEntry() ? address.parent() : address).member().description();
  }

  @Override
  public List<Setting<?>> settings() {
    return children()
        .filter(child -> child.member().isSetting())
        .<Setting<?>>map(child -> new SettingHandle<>(state, child))
        .toList();
  }

  @Override
  public List<SettingGroup> groups() {
    return children()
        .filter(child -> !child.member().isSetting())
        .<SettingGroup>map(child -> new GroupHandle(state, child))
        .toList();
  }

  @Override
  public List<String> keys() {
    return children().filter(Address::isEntry).map(Address::key).toList();
  }

  @Override
  public List<String> keyChoices() {
    ValueType<Object> keyType = address.member().keyType();
    return keyType == null ? List.of() : keyType.choices();
  }

  @Override
  public Optional<Origin> lock() {
    State reader = reader();
    Candidate lock =
        switch (kind()) {
          case DECLARED -> address.isEntry() ? reader.lockOfEntry(address) : null;
          case OPTIONAL -> reader.lockOfEntry(address.entry(""));
          default -> reader.lockOfContainer(address);
        };
    return Optional.ofNullable(lock).map(Candidate::origin);
  }

  @Override
  public SettingGroup template() {
    require(kind() != Kind.DECLARED, "entries");
    Address entry =
        address.entry(
            kind() == Kind.LIST
                ? Integer.toString(keys().size() + 1)
                : kind() == Kind.OPTIONAL ? "" : "*");
    return new GroupHandle(new Snapshot(Lookup.template(entry)), entry);
  }

  @Override
  public SettingGroup add(String key) {
    require(kind() != Kind.DECLARED && kind() != Kind.MAP, "groups to add");
    return new GroupHandle(
        state, container().addEntry(kind() == Kind.REPEATED ? key : "", (edit, entry) -> {}));
  }

  @Override
  public void put(String key, String text) {
    require(kind() == Kind.MAP, "free keys");
    writer().write(Write.SetValue.ofText(container().entry(key), text));
  }

  @Override
  public void remove(String key) {
    require(kind() != Kind.DECLARED, "entries");
    writer()
        .write(
            switch (kind()) {
              case LIST -> new Write.Remove(item(address, Integer.parseInt(key) - 1));
              case OPTIONAL -> new Write.Remove(address.entry(""));
              default -> new Write.Hide(container().entry(key));
            });
  }

  @Override
  public void move(int from, int to) {
    require(kind() == Kind.LIST, "order");
    container().moveItem(from, to);
  }

  @Override
  public void reset() {
    writer().write(new Write.ResetAll(address, null));
  }

  @Override
  public SettingGroup pinned() {
    LiveConfiguration live = address.outermostList() == null ? null : liveOrNull();
    return new GroupHandle(state, live == null ? address : Handle.itemsOf(live).pinned(address));
  }

  @Override
  public Subscription onUpdate(Runnable listener) {
    List<Runnable> once = List.of(listener);
    return live().listeners().add(address, step -> once);
  }

  @Override
  public String toString() {
    return current(address).name();
  }

  private Stream<Address> children() {
    if (address.member().isSetting()) {
      return Stream.of(address); // The template of a map's entry.
    }
    if (address.member().isSection()) {
      return IntStream.range(0, address.childCount()).mapToObj(address::child);
    }
    State reader = reader();
    return address.member().isSectionList()
        ? IntStream.range(0, reader.sizeOf(address)).mapToObj(i -> item(address, i))
        : reader.get(address).present().stream().map(entry -> entry.address().below(address));
  }

  private ContainerHandle container() {
    return new ContainerHandle(state, address);
  }

  private void require(boolean fits, String what) {
    if (!fits) {
      throw new UnsupportedOperationException(
          address.name() + ": a group of the kind " + kind() + " has no " + what);
    }
  }
}

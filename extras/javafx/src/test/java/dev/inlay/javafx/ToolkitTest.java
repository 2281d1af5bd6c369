package dev.inlay.javafx;

import static com.google.common.truth.Truth.assertThat;
import static javafx.collections.FXCollections.observableArrayList;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.inlay.Subscription;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Scene;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.util.converter.IntegerStringConverter;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The properties with real controls, on the real FX thread. */
@Order(2)
@Timeout(120)
@EnabledIfSystemProperty(named = "inlay.gui", matches = ".*", disabledReason = "needs a display")
class ToolkitTest extends Fixture {
  @BeforeAll
  static void startToolkit() {
    System.setProperty("prism.order", "sw");
    Platform.setImplicitExit(false);
    Platform.startup(() -> {});
  }

  @Test
  void aWatchedChangeAndItsLockArriveOnTheFxThread() throws Exception {
    var events = new LinkedBlockingQueue<String>();
    CheckBox box = onFx(this::checkBox);
    onFx(
        () -> {
          box.selectedProperty()
              .addListener((o, was, now) -> events.add("selected " + now + where()));
          box.disableProperty()
              .addListener((o, was, now) -> events.add("disabled " + now + where()));
        });
    Subscription watch = config.settings().watch();
    try (watch) {
      Files.writeString(folder.resolve("policy.ini"), "wordWrap = false\n");
      assertThat(events.take()).isEqualTo("selected false on FX");
      assertThat(events.take()).isEqualTo("disabled true on FX");
    }
    assertThat(onFx(box::isSelected)).isFalse();
    assertThat(config.wordWrapSetting().isSet()).isFalse();
  }

  @Test
  void aClickSavesUnlessPolicyHasJustArrived() throws Exception {
    CheckBox box = onFx(this::checkBox);
    onFx(box::fire);
    assertThat(Files.readString(folder.resolve("view.ini"))).contains("wordWrap = false");
    Files.writeString(folder.resolve("policy.ini"), "wordWrap = false\n");
    onFx(box::fire);
    assertThat(onFx(box::isSelected)).isFalse();
    assertThat(onFx(box::isDisabled)).isTrue();
  }

  @Test
  void aSpinnerSnapsBack() throws Exception {
    Spinner<Integer> spinner = onFx(() -> new Spinner<Integer>(0, 1000, 0));
    onFx(
        () ->
            FxSettings.bind(
                spinner.getValueFactory().valueProperty(),
                config.fontSizeSetting(),
                refusals::add));
    onFx(() -> spinner.increment(59));
    onFx(() -> spinner.increment());
    assertThat(onFx(() -> spinner.getEditor().getText())).isEqualTo("72");
    assertThat(config.fontSize()).isEqualTo(72);
    assertThat(refusals).hasSize(1);
  }

  @Test
  void aFormattedFieldAndAnAdapterSnapBack() throws Exception {
    TextField field = onFx(() -> new TextField());
    var formatter = new TextFormatter<>(new IntegerStringConverter());
    IntegerProperty number =
        IntegerProperty.integerProperty(FxSettings.property(config.fontSizeSetting()));
    onFx(
        () -> {
          field.setTextFormatter(formatter);
          FxSettings.bind(formatter.valueProperty(), config.fontSizeSetting(), refusals::add);
          field.setText("500");
          field.commitValue();
          number.set(500);
        });
    assertThat(onFx(() -> field.getText())).isEqualTo("13");
    assertThat(onFx(number::get)).isEqualTo(13);
  }

  @Test
  void aPropertyThatIsBoundToAControlPassesOnNoRefusedValue() throws Exception {
    ObjectProperty<Integer> size = FxSettings.property(config.fontSizeSetting(), refusals::add);
    Spinner<Integer> spinner = onFx(() -> new Spinner<Integer>(0, 1000, 72));
    Label preview = onFx(() -> new Label());
    onFx(
        () -> {
          size.bind(spinner.valueProperty());
          preview.textProperty().bind(size.asString());
          spinner.increment();
        });
    assertThat(onFx(preview::getText)).isEqualTo("72");
    assertThat(refusals).hasSize(1);
    onFx(() -> spinner.decrement(3));
    assertThat(onFx(preview::getText)).isEqualTo("70");
    assertThat(config.fontSize()).isEqualTo(70);
  }

  @Test
  void aControlSnapsBackFromTheValueThatItHadWhenItWasBound() throws Exception {
    ObjectProperty<String> font = FxSettings.property(config.fontSetting(), refusals::add);
    TextField field = onFx(() -> new TextField("No font"));
    onFx(() -> font.bindBidirectional(field.textProperty()));
    assertThat(onFx(() -> field.getText())).isEqualTo("mono");
    assertThat(refusals).hasSize(1);
  }

  @Test
  void textFieldsChoicesAndSlidersSnapBack() throws Exception {
    TextField field = onFx(() -> new TextField());
    TextField number = onFx(() -> new TextField());
    ComboBox<String> combo = onFx(() -> new ComboBox<>(observableArrayList("mono", "No font")));
    ChoiceBox<String> choice = onFx(() -> new ChoiceBox<>(observableArrayList("mono", "No font")));
    Slider slider = onFx(() -> new Slider(0, 10, 0));
    DoubleProperty spacing =
        DoubleProperty.doubleProperty(FxSettings.property(config.spacingSetting(), refusals::add));
    ObjectProperty<Integer> size = FxSettings.property(config.fontSizeSetting(), refusals::add);
    Stage stage = onFx(() -> new Stage());
    onFx(
        () -> {
          FxSettings.bind(field.textProperty(), config.fontSetting(), refusals::add);
          FxSettings.bind(combo.valueProperty(), config.fontSetting(), refusals::add);
          FxSettings.bind(choice.valueProperty(), config.fontSetting(), refusals::add);
          slider.valueProperty().bindBidirectional(spacing);
          number.textProperty().bindBidirectional(size, new IntegerStringConverter());
          stage.setScene(new Scene(new VBox(field, number, combo, choice, slider)));
          stage.show();
        });
    onFx(
        () -> {
          field.appendText("!");
          number.appendText("0");
          combo.getSelectionModel().selectLast();
          choice.getSelectionModel().selectLast();
          slider.increment();
        });
    assertThat(onFx(() -> field.getText())).isEqualTo("mono");
    assertThat(onFx(() -> number.getText())).isEqualTo("13");
    assertThat(onFx(() -> combo.getSelectionModel().getSelectedItem())).isEqualTo("mono");
    assertThat(onFx(() -> choice.getSelectionModel().getSelectedItem())).isEqualTo("mono");
    assertThat(onFx(slider::getValue)).isEqualTo(1.5);
    assertThat(onFx(spacing::get)).isEqualTo(1.5);
    assertThat(onFx(size::get)).isEqualTo(13);
    assertThat(refusals).hasSize(5);
    assertThat(Files.exists(folder.resolve("view.ini"))).isFalse();
    onFx(stage::close);
  }

  @Test
  void aControlSnapsBackThoughTheHandlerThrows() throws Exception {
    ObjectProperty<Integer> size =
        FxSettings.property(
            config.fontSizeSetting(),
            refusal -> {
              throw refusal;
            });
    var uncaught = new LinkedBlockingQueue<Throwable>();
    TextField field = onFx(() -> new TextField());
    onFx(
        () -> {
          field.textProperty().bindBidirectional(size, new IntegerStringConverter());
          Thread.currentThread().setUncaughtExceptionHandler((thread, e) -> uncaught.add(e));
          field.setText("0");
          Thread.currentThread().setUncaughtExceptionHandler(null);
        });
    assertThat(onFx(() -> field.getText())).isEqualTo("13");
    assertThat(onFx(size::get)).isEqualTo(13);
    assertThat(uncaught).isNotEmpty();
  }

  @Test
  void aPropertyForgetsTheValueOfAFailedEdit() throws Exception {
    ObjectProperty<Integer> size = FxSettings.property(config.fontSizeSetting());
    Runnable failing =
        () -> {
          size.set(20);
          throw new IllegalStateException();
        };
    onFx(() -> assertThrows(IllegalStateException.class, () -> config.settings().edit(failing)));
    assertThat(onFx(size::get)).isEqualTo(13);
  }

  @Test
  void aBurstOfChangesEndsInTheLastAndWritesNothingBack() throws Exception {
    ObjectProperty<Integer> size = FxSettings.property(config.fontSizeSetting());
    var seen = new LinkedBlockingQueue<Integer>();
    onFx(() -> size.addListener((observable, before, now) -> seen.add(now)));
    var busy = new CompletableFuture<Void>();
    Platform.runLater(busy::join);
    for (int i = 20; i <= 30; i++) {
      config.setFontSize(i);
    }
    busy.complete(null);
    assertThat(onFx(size::get)).isEqualTo(30);
    assertThat(seen).containsExactly(30);
    assertThat(config.fontSize()).isEqualTo(30);
  }

  @Test
  void aClosedWindowIsCollected() throws Exception {
    WeakReference<CheckBox> box =
        onFx(
            () -> {
              var stage = new Stage();
              CheckBox shown = checkBox();
              stage.setScene(new Scene(shown));
              stage.show();
              stage.close();
              return new WeakReference<>(shown);
            });
    collectUntil("the control is gone", () -> box.refersTo(null));
  }

  private CheckBox checkBox() {
    var box = new CheckBox("Wrap lines");
    box.selectedProperty().bindBidirectional(FxSettings.property(config.wordWrapSetting()));
    box.disableProperty().bind(FxSettings.locked(config.wordWrapSetting()));
    return box;
  }

  private static String where() {
    return Platform.isFxApplicationThread() ? " on FX" : " elsewhere";
  }

  private static void onFx(Runnable action) throws Exception {
    onFx(
        () -> {
          action.run();
          return true;
        });
  }

  private static <T> T onFx(Callable<T> action) throws Exception {
    var task = new FutureTask<>(action);
    Platform.runLater(task);
    return task.get();
  }
}

/** A program that embeds Kasen. */
module org.example.host {
  requires io.kasen.dams;
}

/** The bytes that describe a phone's surroundings. `Slot`, in ../src/unit-context.ts, says what each means. */
@unmanaged
export class Context {
  phone: u8;
  previous: u8;
  next: u8;
  prominence: u8;
  placeInSyllable: u8;
  placeInWord: u8;
  placeInSyntagm: u8;
  word: u8;
  misfit: u8;
}

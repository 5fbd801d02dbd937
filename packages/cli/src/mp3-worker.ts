// The program of a thread that codes MP3.
import { newCoder } from "@syntagm/encoders/mp3-stretches";
import { serve } from "@syntagm/threads";

serve(newCoder(), ({ buffer }) => [buffer]);

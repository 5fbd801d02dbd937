import { Speaker } from "syntagm/web";

const $ = (selector) => document.querySelector(selector);

function showFault(error) {
  $("#fault").textContent = error.message;
}

function highlight(text, { start, end }) {
  const mark = document.createElement("mark");
  mark.textContent = text.slice(start, end);
  $("#reading").replaceChildren(text.slice(0, start), mark, text.slice(end));
}

try {
  const speaker = await Speaker.load({
    onProgress: ({ loaded, total }) => Object.assign($("progress"), { max: total, value: loaded }),
  });
  speaker.on("error", showFault);
  speaker.on("end", () => $("#reading").replaceChildren());

  $("#speak").onclick = () => {
    const text = $("#text").value;
    const warnings = new Set();
    let isSilent = true;
    speaker.stop();
    $("#fault").textContent = "";
    speaker.speak(text, {
      // Words in a script that the voice does not know are passed over with a warning.
      onWarning: ({ message }) => showFault({ message: [...warnings.add(message)].join("\n") }),
      on: {
        word(word) {
          isSilent = false;
          highlight(text, word);
        },
        end({ completed }) {
          if (completed && isSilent)
            showFault({ message: ["This voice finds nothing to read in the text.", ...warnings].join("\n") });
        },
      },
    });
  };
  $("#stop").onclick = () => speaker.stop();
  $("#speak").disabled = $("#stop").disabled = false;
} catch (error) {
  showFault(error);
}
$("progress").hidden = true;

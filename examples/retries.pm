// A sender repeats a message over a lossy line, whose quality changes. Q counts the messages that it gives up.
dtmc

const int patience = 3;
const double fade = 0.1;

formula loss = noisy ? 0.6 : 0.1;

module line
  noisy : bool init false;

  [tick] !noisy -> fade : (noisy' = true) + 1 - fade : true;
  [tick] noisy -> 0.3 : (noisy' = false) + 0.7 : true;
endmodule

module sender
  tries : [0..patience];

  [tick] tries < patience -> loss : (tries' = tries + 1) + 1 - loss : (tries' = 0);
  [tick] tries = patience -> (tries' = 0);
endmodule

rewards "lost"
  [tick] tries = patience : 1;
endrewards
